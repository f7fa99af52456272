import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { completeLicenses } from './licenses.js';

const modules = fileURLToPath(new URL('../node_modules', import.meta.url));
const TERMS = 'Permission to use, copy, modify, and/or distribute … PERFORMANCE OF THIS SOFTWARE.';
const other = `## other - 1.0.0 (ISC)\n\nCopyright Somebody Else\n\n${TERMS}\n\n`;

it("takes a missing text from the package's README, and leaves the others", () => {
  expect(completeLicenses(`${other}## pg-types - 2.2.0 (MIT)\n\n`, modules).replace(other, '')).toMatch(
    /^## pg-types .*Copyright \(c\) 2014 Brian M\. Carlson.*THE SOFTWARE\.\n\n$/s,
  );
});

it("otherwise gives the licence's terms under the package's own author", () => {
  const [added] = completeLicenses(`## saxes - 6.0.0 (ISC)\n\n${other}`, modules).split(other);
  expect(added).toMatch(/Dubeau.*\n\nPermission to use.*SOFTWARE\.\n\n$/);
});

it('fails the build where it can do neither', () => {
  expect(() => completeLicenses('## saxes - 6.0.0 (ISC)\n', modules)).toThrow('saxes ships no licence text');
});
