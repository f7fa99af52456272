import { compare, type Contender } from './measuring/comparison.js';
import type { Settings } from './options.js';
import { type Results, sized } from './report/results.js';
import { type Entente, type Mode, startEntente } from './systems/entente.js';
import type { System } from './systems/system.js';

type Unplaced = Omit<Contender, 'system'>;

/** What a part works with: the chosen systems, which it starts on demand, and the results so far. */
export class Bench {
  readonly #running = new Map<string, Promise<System>>();
  /** Once set, nothing more starts. */
  ending?: Promise<unknown>;

  constructor(
    readonly settings: Settings,
    readonly systems: string[],
    readonly results: Results,
  ) {}

  get modes() {
    return this.systems.filter((name): name is Mode => name === 'standalone' || name === 'mesh');
  }

  /** Growth is measured where the stores are real, unless only standalone was chosen. */
  get growthMode(): Mode {
    return this.modes.at(-1) ?? 'mesh';
  }

  /** Shorter runs, for the parts that take over a warm installation. */
  get brief() {
    return { warmUpSeconds: this.settings.warmUpSeconds * 0.4, runSeconds: this.settings.runSeconds * 0.6 };
  }

  /** Longer runs, for the parts that compare with peers, or sizes with each other. */
  get thorough() {
    return { runSeconds: this.settings.runSeconds * 2 };
  }

  /** Starts it, unless an earlier part has left it running. */
  async system<S extends System>(key: string, start: () => Promise<S>) {
    if (this.ending) throw new Error('The benchmark was interrupted.');
    if (!this.#running.has(key)) this.#running.set(key, start());
    const system = (await this.#running.get(key)) as S;
    this.results.versions[system.name] = system.version;
    return system;
  }

  /** Installations with different labels run side by side. */
  entente(mode: Mode, label = '') {
    return this.system(mode + label, () => startEntente(mode, this.settings));
  }

  /** Sets up those of the systems that were chosen. One that fails leaves the others to be measured. */
  async contenders(setUps: Record<string, () => Promise<Contender | Contender[]>>) {
    const ready: Contender[] = [];
    for (const [name, setUp] of Object.entries(setUps).filter(([name]) => this.systems.includes(name))) {
      await setUp().then(
        (made) => ready.push(...[made].flat()),
        (error) => this.failed(`setting up ${name}`, error),
      );
    }
    return ready;
  }

  async compare(contenders: Contender[], changes: Partial<Settings> = {}) {
    const measured = await compare(contenders, { ...this.settings, ...changes }, this.failed.bind(this));
    this.results.measurements.push(...measured);
  }

  /** The same work, standalone and in the mesh. */
  async compareModes(setUp: (system: Entente) => Promise<Unplaced[]>, changes: Partial<Settings>) {
    const inMode = (mode: Mode) => async () => {
      const system = await this.entente(mode);
      return (await setUp(system)).map((one) => ({ ...one, system }));
    };
    await this.compare(await this.contenders({ standalone: inMode('standalone'), mesh: inMode('mesh') }), changes);
  }

  /** The same work, in a small installation and a large one. At once, since the machine's speed drifts by more than they may differ. */
  async compareSizes(of: 'partnerships' | 'users', setUp: (system: Entente, size: number) => Promise<Unplaced[]>) {
    const ofSize = async (size: number) => {
      const system = await this.entente(this.growthMode, ` of ${size}`);
      return (await setUp(system, size)).map((one) => ({
        ...one,
        system,
        heat: one.name,
        name: sized(one.name, size, of),
      }));
    };
    const contenders = (await Promise.all(this.settings[of].map(ofSize))).flat();
    await this.compare(
      contenders.toSorted((a, b) => a.name[0].localeCompare(b.name[0])),
      { ...this.thorough, warmUpSeconds: this.brief.warmUpSeconds },
    );
  }

  failed(what: string, error: unknown) {
    console.error(`Failed: ${what}:`, error);
    this.results.failures.push(`${what}: ${String(error).split('\n')[0]}`);
  }

  async stopAllBut(keys: string[] = []) {
    const ending = [...this.#running].filter(([key]) => !keys.includes(key));
    for (const [key] of ending) this.#running.delete(key);
    const stop = async ([key, starting]: [string, Promise<System>]) => {
      const system = await starting.catch(() => undefined);
      await system?.stop().catch((error) => this.failed(`stopping ${key}`, error));
    };
    await Promise.all(ending.map(stop));
  }
}
