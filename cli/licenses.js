// The bundler lists each package with its licence file. A few packages ship none.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** From the grant to the end of the disclaimer, which is the same for every package under that licence. */
const TERMS = {
  MIT: /^Permission is hereby granted, free of charge.*?DEALINGS\s+IN\s+THE\s+SOFTWARE\./ms,
  ISC: /^Permission to use, copy, modify, and\/or distribute.*?PERFORMANCE\s+OF\s+THIS\s+SOFTWARE\./ms,
};

const HEADING = /^## (\S+) - \S+ \((.+)\)$/;

function inReadme(folder, license) {
  const file = readdirSync(folder).find((name) => /^readme/i.test(name));
  const section = file && readFileSync(join(folder, file), 'utf8').split(/^#+ licen[cs]e\s*$/im)[1];
  const terms = TERMS[license]?.exec(section ?? '');
  return terms ? section.slice(0, terms.index + terms[0].length).trim() : undefined;
}

function fromManifest(folder, license, listing) {
  const { name, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const terms = TERMS[license]?.exec(listing)?.[0];
  if (!terms || !author) throw new Error(`${name} ships no licence text, and cli/licenses.js cannot supply one.`);
  return `By ${author.name ?? author} and contributors. The package names this licence, and ships no text of it.\n\n${terms}`;
}

/** Gives each package that `listing` has without a text the one in its README, or else its licence's standard terms. */
export function completeLicenses(listing, modules) {
  const sections = listing.split(/^(?=## \S+ - )/m).map((section) => {
    const [heading, name, license] = HEADING.exec(section.trim()) ?? [];
    if (!heading) return section;
    const folder = join(modules, name);
    return `${heading}\n\n${inReadme(folder, license) ?? fromManifest(folder, license, listing)}\n\n`;
  });
  return sections.join('');
}
