import { Injectable } from '@nestjs/common';
import type { SignedIn } from '#config';
import type { AssertingPartnership, Site, Visit } from '#contracts';
import { Refusal, type SignOnRequest } from '#protocols';
import { Bus, Parking } from '#runtime';

/** A request that has passed its checks. It may wait here while the user logs in. */
export interface SignOn {
  partnership: string;
  partnerEntityId: string;
  request: SignOnRequest;
  /** The handle of the fields that an application has posted for it. */
  posted?: string;
}

/** One visit of the browser in the course of a sign-on. */
export interface Step {
  site: Site;
  partnership: AssertingPartnership;
  request: SignOnRequest;
  visit: Visit;
  /** Set once the sign-on has been parked. */
  handle?: string;
  backFromUpstream?: boolean;
  posted?: string;
}

export function signOnOf({ partnership: { name, partner }, request, posted }: Step): SignOn {
  return { partnership: name, partnerEntityId: partner.entityId, request, posted };
}

/** Long enough for a login page that was left open over lunch. */
const WAIT_SECONDS = 2 * 3600;
const ANSWERED = 'answered-';

@Injectable()
export class WaitingSignOns extends Parking<SignOn> {
  constructor(bus: Bus) {
    super(bus, 'incoming-request', WAIT_SECONDS);
  }

  async park(step: Step): Promise<string> {
    return step.handle ?? this.put(step.site.name, signOnOf(step));
  }

  /** A forced sign-on is taken, since its login counts once. Another is marked, by a copy under another handle. */
  async finish(step: Step, { session }: SignedIn): Promise<void> {
    const { site, handle, request, backFromUpstream } = step;
    if (handle === undefined) return;
    if (request.forceLogin) {
      if (!(await this.take(site.name, handle))) throw gone();
    } else if (backFromUpstream || session.authentication.forRequest === handle)
      await this.put(site.name, signOnOf(step), ANSWERED + handle);
  }

  /** For a login page, which may be a bookmark. A partner that has had its answer would refuse a second. */
  async unanswered(site: string, handle: string): Promise<SignOn | undefined> {
    const [signOn, answered] = await Promise.all([this.peek(site, handle), this.peek(site, ANSWERED + handle)]);
    return answered ? undefined : signOn;
  }
}

export function gone(): Refusal {
  return new Refusal('transaction-expired', {
    expected: 'a waiting sign-on',
    found: 'one that is finished or too old',
  });
}
