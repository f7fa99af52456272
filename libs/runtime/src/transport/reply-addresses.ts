import { randomUUID } from 'node:crypto';

export interface ReplyAddress<Call> {
  readonly name: string;
  readonly subject: string;
  /** The one that waits here. */
  call?: Call;
}

/** For each subject. A burst may need more, and those are not kept. */
const MOST_SPARE = 64;

/**
 * NATS caches the route and the permission for each address, so one that was used before costs it far less than a new one.
 * Every service that this one calls may publish to its inbox. So an address is random, and only ever serves one subject.
 */
export class ReplyAddresses<Call> {
  private readonly byName = new Map<string, ReplyAddress<Call>>();
  private readonly spare = new Map<string, ReplyAddress<Call>[]>();

  constructor(private readonly inbox: string) {}

  get calls(): Call[] {
    return [...this.byName.values()].flatMap(({ call }) => call ?? []);
  }

  find(name: string): ReplyAddress<Call> | undefined {
    return this.byName.get(name);
  }

  take(subject: string): ReplyAddress<Call> {
    const used = this.spare.get(subject)?.pop();
    if (used) return used;
    const address = { name: `${this.inbox}.${randomUUID()}`, subject, call: undefined };
    this.byName.set(address.name, address);
    return address;
  }

  /** Once its reply has come, so that nothing more is on the way to it. */
  reuse(address: ReplyAddress<Call>): void {
    let spare = this.spare.get(address.subject);
    if (!spare) this.spare.set(address.subject, (spare = []));
    if (spare.length === MOST_SPARE) return this.discard(address);
    address.call = undefined;
    spare.push(address);
  }

  discard(address: ReplyAddress<Call>): void {
    address.call = undefined;
    this.byName.delete(address.name);
  }
}
