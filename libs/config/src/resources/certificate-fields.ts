import { describeCertificate, holdsPrivateKey, readCertificates, withoutIssuers } from '#xml';
import type { FieldProblem } from './problems.js';

type Path = FieldProblem['path'];

/** The lists whose every certificate may speak for a partner or a publisher. */
const PINS = ['signingCertificates', 'certificates'];

function* certificateFields(written: unknown, path: Path = []): Generator<[Path, unknown]> {
  if (typeof written !== 'object' || written === null) return;
  for (const [field, value] of Object.entries(written)) {
    // A user's attributes, and those that are released, may have any name.
    if (field === 'attributes') continue;
    const at = [...path, Array.isArray(written) ? Number(field) : field];
    if (/certificates?$/i.test(field)) yield [at, value];
    else yield* certificateFields(value, at);
  }
}

/** It may be meant: some partners sign with a CA's key today, and with one that it has issued tomorrow. */
function* issuersAmong(items: string[], path: Path): Generator<FieldProblem> {
  const trusted = items.map((item) => withoutIssuers(readCertificates(item)));
  const ends = withoutIssuers(trusted.flat());
  for (const [index, certificates] of trusted.entries())
    for (const issuer of certificates.filter((certificate) => !ends.includes(certificate)))
      yield {
        path: [...path, index],
        message: `The certificate ${describeCertificate(issuer)} issued another in this list, and is trusted in its own right.`,
        suggestion:
          'Remove it, unless the partner really uses its key. Of a chain in one item, only the end is trusted.',
      };
}

/** For a valid resource that is being applied. The schemas lack these rules, since they also read what is already stored. */
export function checkCertificateFields(written: unknown): { problems: FieldProblem[]; warnings: FieldProblem[] } {
  const [problems, warnings]: [FieldProblem[], FieldProblem[]] = [[], []];
  for (const [path, value] of certificateFields(written)) {
    const items = [value].flat().filter((item) => typeof item === 'string');
    for (const [index, item] of items.entries()) {
      if (!holdsPrivateKey(item)) continue;
      problems.push({
        path: Array.isArray(value) ? [...path, index] : path,
        message: 'This is the base64 of a file that holds a private key.',
        suggestion: 'Give the certificates alone. This field is stored in the clear.',
      });
    }
    if (items.length > 1 && PINS.includes(String(path.at(-1)))) warnings.push(...issuersAmong(items, path));
  }
  return { problems, warnings };
}
