/** Fewer calls than this are never refused for their pace, however slow the machine. */
const CROWD = 32;
/** The pace is taken from this many answers. The longest gaps are left out, since one pause says nothing about it. */
const PACE = { gaps: 32, leftOut: 2 };

/** How many calls of one kind may be under way: up to a number, and no more than can be answered in time. */
export class Allowance {
  private pending = 0;
  /** Between one answer and the next, while many were waiting. */
  private gaps: number[] = [];
  private gapMs = 0;
  private gapBeganAt = 0;

  constructor(
    private readonly limit: () => number,
    private readonly patienceMs: number,
    private readonly now = () => performance.now(),
  ) {}

  get isUnused(): boolean {
    return this.pending === 0;
  }

  /** Gives the reason if there is no room. Otherwise `giveBack` must follow. */
  take(): string | undefined {
    const { pending } = this;
    if (pending >= this.limit()) return `${pending} under way, which is the limit`;
    if (pending >= CROWD && pending * this.gapMs > this.patienceMs)
      return `${pending} under way, which will take ${Math.round((pending * this.gapMs) / 1000)} s`;
    if (++this.pending === CROWD / 2) this.gapBeganAt = this.now();
    return undefined;
  }

  giveBack(): void {
    if (this.pending-- >= CROWD / 2) this.notePace();
    else if (this.gaps.length > 0 || this.gapMs > 0) [this.gaps, this.gapMs] = [[], 0];
  }

  private notePace(): void {
    const now = this.now();
    this.gaps.push(now - this.gapBeganAt);
    this.gapBeganAt = now;
    if (this.gaps.length < PACE.gaps) return;
    const usual = this.gaps.sort((left, right) => left - right).slice(0, -PACE.leftOut);
    this.gapMs = usual.reduce((sum, gap) => sum + gap) / usual.length;
    this.gaps = [];
  }
}
