import { execFileSync } from 'node:child_process';
import { ROOT } from '../../harness/cli.js';
import { FORMATS, newId, SAML } from '../../harness/foreign-xml.js';
import { generateIdentity } from '../../harness/keys.js';
import { xmlsecVerify } from '../../harness/xml-tools.js';
import type { Bench } from '../bench.js';
import { spreadOf } from '../measuring/statistics.js';
import { ATTRIBUTE_NAMES, person } from '../messages/people.js';
import { identityProvider, serviceProvider } from '../messages/saml.js';

function outgoingAssertion({ mail, attributes } = person(0), { entityId, consumerUrl } = serviceProvider()) {
  const nameFormat = `${SAML}attrname-format:uri`;
  return {
    reply: { issuer: identityProvider(), binding: 'post', url: consumerUrl, requestId: newId() },
    ...{ audience: entityId, nameId: { value: mail, format: FORMATS.email } },
    attributes: Object.entries(attributes).map(([name, values]) => ({
      name: ATTRIBUTE_NAMES[name],
      nameFormat,
      values,
    })),
    authentication: { at: Date.now(), context: `${SAML}ac:classes:Password`, sessionIndex: newId() },
    ...{ skewSeconds: 30, validitySeconds: 60, sign: 'assertion' },
  };
}

/** The generator's own step against its floor, both in one process of the Node.js that runs Entente. */
export async function signing({ settings, results }: Bench) {
  const { node, concurrency, runSeconds, warmUpSignOns: warmUp } = settings;
  // A run takes a second, and differs from the next by more than building costs.
  const runs = settings.runs * 5;
  const identity = await generateIdentity();
  const count = Math.ceil(runSeconds * 2000);
  const input = JSON.stringify({ ...identity, runs, concurrency, count, warmUp, message: outgoingAssertion() });
  const output = execFileSync(node, [`${ROOT}e2e/bench/parts/signing.child.js`], { input, encoding: 'utf8' });
  const { measured, sample } = JSON.parse(output);
  if (xmlsecVerify(sample, identity.certificate) !== 1) throw new Error('The assertion is not signed.');
  for (const [work, timings] of Object.entries(measured)) {
    const [cpuMs, perSecond] = ['cpuMs', 'perSecond'].map((field) => spreadOf(timings.map((one) => one[field])));
    results.measurements.push({ work, system: 'generator', successes: runs * count, cpuMs, perSecond });
  }
}
