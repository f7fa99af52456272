import type { Database } from '../database/database.js';
import type { DateOf, Expiry } from './expiry.js';

/** Small enough that parsing one page does not hold up logins. */
const PAGE_ROWS = 100;

/** An active one is always in force. Postgres would work out the view of those in force anew for each page. */
const PAGE = `
  SELECT site, name AS partnership, partner -> 'signingCertificates' AS signing,
         CASE WHEN spec ->> 'encrypt' <> 'false' OR spec -> 'logout' ->> 'encryptNameId' = 'true'
           THEN partner ->> 'encryptionCertificate' END AS encryption,
         spec -> 'backChannel' -> 'outgoing' ->> 'certificate' AS client
  FROM (SELECT * FROM all_partnerships WHERE active AND (site, name) > ($1, $2) ORDER BY site, name LIMIT ${PAGE_ROWS}) page
  ORDER BY site, name`;

interface Row {
  site: string;
  partnership: string;
  signing: string[];
  encryption: string | null;
  client: string | null;
}

/** Of a partner's signing certificates only the last counts: one that has a successor needs no attention. */
function expiriesOf({ site, partnership, signing, encryption, client }: Row, dateOf: DateOf): Expiry[] {
  const expiry = (kind: Expiry['kind'], at: number | undefined, what: string, fix: string) =>
    at !== undefined && Number.isFinite(at) ? [{ kind, site, partnership, at, what, fix }] : [];
  return [
    expiry(
      'partner-signing',
      Math.max(...signing.map(dateOf)),
      "The partner's signing certificate",
      "Apply the partner's current metadata, or add its next certificate to partner.signingCertificates.",
    ),
    expiry(
      'partner-encryption',
      encryption ? dateOf(encryption) : undefined,
      "The partner's encryption certificate",
      "Apply the partner's current metadata, or replace partner.encryptionCertificate.",
    ),
    expiry(
      'client-certificate',
      client ? dateOf(client) : undefined,
      "The back channel's client certificate",
      'Renew it, tell the partner, and replace backChannel.outgoing.certificate.',
    ),
  ].flat();
}

/** Of active partnerships. */
export async function partnerExpiries(database: Database, dateOf: DateOf): Promise<Expiry[]> {
  const found: Expiry[] = [];
  let last: Row | undefined;
  do {
    const rows: Row[] = await database.query<Row>(PAGE, [last?.site ?? '', last?.partnership ?? '']);
    found.push(...rows.flatMap((row) => expiriesOf(row, dateOf)));
    last = rows[PAGE_ROWS - 1];
  } while (last);
  return found;
}
