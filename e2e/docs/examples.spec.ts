import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { ROOT } from '../harness/cli.js';

const FOLDER = `${ROOT}deploy/examples/`;

/** An example saves each site's metadata under that site's name. */
const partnerSiteOf = ({ partner }) => partner?.metadata?.file.replace(/(-wsfed)?\.xml$/, '');

it.each(readdirSync(FOLDER).filter((file) => file.endsWith('.yaml')))(
  'no home page in %s links to a partner that would refuse the sign-on',
  (file) => {
    const resources = parseAllDocuments(readFileSync(FOLDER + file, 'utf8')).map((document) => document.toJS());
    const offered = resources.filter(
      ({ role, allowUnsolicited, attributeAuthority }) =>
        role === 'asserting' && allowUnsolicited !== false && !attributeAuthority?.only,
    );
    const refusing = resources.filter(
      ({ role, protocol, allowUnsolicited }) => role === 'relying' && !/^saml1/.test(protocol) && !allowUnsolicited,
    );
    const dead = offered.filter((one) =>
      refusing.some(
        (other) =>
          other.protocol === one.protocol && other.site === partnerSiteOf(one) && one.site === partnerSiteOf(other),
      ),
    );
    expect(dead.map(({ site, name }) => `${site}/${name}`)).toEqual([]);
  },
);
