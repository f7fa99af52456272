import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../harness/cli.js';

const read = (path) => readFileSync(ROOT + path, 'utf8');

describe('docs/security.md', () => {
  const page = read('docs/security.md');
  const TEST = /^ {2}- \[(.+)\]\(\.\.\/(.+\.ts)\)$/gm;
  const TITLE = /(?:\b(?:it|describe)\(|\)\()\s*(['"`])((?:(?!\1).)+)\1,/g;

  it('names only tests that exist', () => {
    const titlesIn = (file) =>
      existsSync(ROOT + file) ? [...read(file).matchAll(TITLE)].map((found) => found[2]) : [];
    const named = [...page.matchAll(TEST)];
    expect(named).toHaveLength(page.split('.ts)').length - 1);
    const missing = named.filter(([, words, file]) => !titlesIn(file).some((title) => title.includes(words)));
    expect(missing.map(([line]) => line)).toEqual([]);
  });

  it('names a test for each rule', () => {
    const rules = page.split('## Your part')[0].match(/^- .*(\n {2}.*)*/gm);
    expect(rules.length).toBeGreaterThan(50);
    expect(rules.filter((rule) => !rule.match(TEST))).toEqual([]);
  });
});

describe('in the source of the services and libraries', () => {
  const sources = ['libs', 'services']
    .flatMap((group) => readdirSync(ROOT + group).map((name) => `${group}/${name}/src/`))
    .filter((folder) => !folder.includes('admin-console'))
    .flatMap((folder) => readdirSync(ROOT + folder, { recursive: true }).map((file) => folder + file))
    .filter((file) => /(?<!\.spec|\.fixture)\.ts$/.test(file))
    .map((file) => ({ file, code: read(file).replace(/^\s*(\/\/|\/?\*).*$/gm, '') }));
  const having = (pattern) => sources.filter(({ code }) => pattern.test(code));
  const filesOf = (some) => some.map(({ file }) => file);

  it('only the verifier makes a VerifiedElement, and a connection vouches only where it is trusted', () => {
    expect(filesOf(having(/\bas (\w+ as )?(VerifiedElement|Cover)\b/))).toEqual(['libs/xml/src/signatures/verify.ts']);
    expect(filesOf(having(/(?<!function |\.trustsConnection\s+\? )coverOfConnection\(/))).toEqual([]);
  });

  it('the gateway parses no XML', () => {
    const parsing = filesOf(
      having(/\b(parseXml|DOMParser|SaxesParser|readMetadata|MetadataStream)\b|\.read(Request|Response)\(/),
    );
    expect(parsing.length).toBeGreaterThan(5);
    expect(parsing.filter((file) => file.startsWith('services/gateway/'))).toEqual([]);
  });

  it('no template outside the pages holds markup, but for those of the XML library', () => {
    const templates = filesOf(having(/`[^`\n]*<\/?[\w:]+[ >][^`]*\$\{|\$\{[^`\n]*<\/[\w:]+>/));
    const outside = templates.filter((file) => !file.startsWith('libs/xml/') && !read(file).includes('markup`'));
    expect([templates.length > 5, outside]).toEqual([true, []]);
  });

  it('whatever opens a connection checks the addresses that a name leads to', () => {
    const connecting = having(
      /new (Agent|Client|pg\.(Pool|Client))\(|(?<![\w.]|async )fetch\([`'a-z]*(url|http)|import .*\b(request|connect)\b.* 'node:(https?|net|tls)'/i,
    );
    expect(connecting.length).toBeGreaterThan(4);
    // This one goes to ENTENTE_DATABASE_URL, which no resource can set.
    expect(filesOf(connecting.filter(({ code }) => !code.includes('lookup: guardedLookup')))).toEqual([
      'services/policy-server/src/database/hang-watch.ts',
    ]);
  });
});
