import type { Bench } from '../bench.js';
import { times } from '../measuring/statistics.js';
import { inTurn, person } from '../messages/people.js';
import { hubSite } from '../systems/entente-site.js';
import { consuming } from '../work/consuming.js';
import { issuing } from '../work/issuing.js';

/** A prime, so that its multiples reach every user before any comes again. */
const STRIDE = 7919;

/**
 * So many users, each with a session. As many of them are being issued for in both, since a small population would
 * otherwise come round again while it is cached, and a large one would not. `first issue` is that other case: nothing
 * is cached of the user, and the session has yet to learn of the partner.
 */
export async function users(bench: Bench) {
  const [few, many] = bench.settings.users;
  await bench.compareSizes('users', async (system, size) => {
    const { site, sessions } = await hubSite(
      system,
      times(size, (index) => person(index)),
    );
    const scattered = times(size, (index) => sessions[(index * STRIDE) % size]);
    const first = { name: 'first issue', work: issuing(site, inTurn(scattered.slice(few))), warmUp: { seconds: 0.5 } };
    const warmUp = { count: bench.settings.warmUpSignOns };
    return [
      {
        name: 'issue',
        work: issuing(site, inTurn(scattered.slice(0, few))),
        warmUp: { count: Math.max(warmUp.count, few) },
      },
      { name: 'consume', work: consuming(site, inTurn(scattered)), warmUp },
      ...(size === many ? [first] : []),
    ];
  });
}
