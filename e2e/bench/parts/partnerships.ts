import type { Bench } from '../bench.js';
import { times } from '../measuring/statistics.js';
import { certificateNumber } from '../messages/certificates.js';
import { inTurn, person } from '../messages/people.js';
import { identityProvider, serviceProvider } from '../messages/saml.js';
import { assertingResource, hubSite, LOCAL_USERS, relyingResource } from '../systems/entente-site.js';
import { consuming } from '../work/consuming.js';
import { issuing } from '../work/issuing.js';

/** So many partnerships of each role, with sign-ons spread evenly over all. A session has as many partners in both. */
export async function partnerships(bench: Bench) {
  const [few, many] = bench.settings.partnerships;
  const people = times(Math.ceil(many / few), (index) => person(index));

  await bench.compareSizes('partnerships', async (system, size) => {
    const { site, sessions } = await hubSite(system, people);
    const others = times(size - 1, (index) => index + 1);
    await site.add(others.map((index) => assertingResource(index, { upstream: ['idp0'] })));
    await site.add(
      others.map((index) => relyingResource(index, { ...LOCAL_USERS, certificate: certificateNumber(index) })),
    );
    const visits = times(many, (index) => {
      const [session, turn] = [index % people.length, Math.floor(index / people.length)];
      const partner = (session * few + turn) % size;
      return { ...sessions[session], partner: serviceProvider(partner), issuer: identityProvider(partner) };
    });
    // Past the first use of each, since V8 compiles anew once sign-ons find their partnership cached.
    const warmUp = { count: many + Math.ceil(bench.settings.warmUpSignOns / 4) };
    return [
      { name: 'issue', work: issuing(site, inTurn(visits)), warmUp },
      { name: 'consume', work: consuming(site, inTurn(visits)), warmUp },
    ];
  });
}
