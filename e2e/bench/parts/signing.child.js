// Runs the built code, as the generator does. It reads its orders from standard input and prints its timings.
import { createPrivateKey, randomBytes, sign, X509Certificate } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { CODECS } from '#protocols';

const { tuneForServing } = await import(new URL('../../../dist/cli/src/serving/v8-flags.js', import.meta.url));
tuneForServing('service');

const { privateKey, certificate, message, runs, count, warmUp, concurrency } = await json(process.stdin);
const signer = {
  privateKey: createPrivateKey(privateKey),
  certificate: new X509Certificate(certificate),
  hash: 'sha256',
};
const signedInfo = randomBytes(700);
const write = () => CODECS.saml2.writeAssertion(message, signer, Date.now());
const signOnPool = promisify(sign);
const WORK = {
  'one RSA signature': () => sign('sha256', signedInfo, signer.privateKey),
  'the same, on the thread pool': () => signOnPool('sha256', signedInfo, signer.privateKey),
  'build and sign': write,
};

async function time(work) {
  const [cpu, started] = [process.cpuUsage(), performance.now()];
  let begun = 0;
  const worker = async () => {
    while (begun++ < count) await work();
  };
  await Promise.all(Array.from({ length: concurrency }, worker));
  const { user, system } = process.cpuUsage(cpu);
  return { cpuMs: (user + system) / 1000 / count, perSecond: (count * 1000) / (performance.now() - started) };
}

const measured = {};
for (let run = -Math.ceil(warmUp / count); run < runs; run++) {
  for (const [name, work] of Object.entries(WORK)) {
    const timing = await time(work);
    if (run >= 0) (measured[name] ??= []).push(timing);
  }
}
const sample = Buffer.from((await write()).fields.SAMLResponse, 'base64').toString();
console.log(JSON.stringify({ measured, sample }));
