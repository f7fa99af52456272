import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { suggestAmong } from '#config/resources';
import { Settings, StartupError } from '#runtime/settings';
import type { Finding } from '../applying/documents.js';
import { refuse } from '../applying/findings.js';
import { Declined } from '../declined.js';
import { yamlDocuments } from '../resources/reading.js';
import { printLines } from '../terminal.js';
import { type Candidate, candidatesIn, type Choice, statesOf } from './conversion.js';
import { describeChanges, describeSteps } from './report.js';
import { type Found, fromFiles, fromServer } from './sources.js';

export interface MigrateOptions extends Choice {
  only?: string[];
  file?: string[];
  out?: string;
}

type States = ReturnType<typeof statesOf>;

export async function migrate({ file, out, ...choice }: MigrateOptions): Promise<void> {
  const findings: Finding[] = [];
  const moved = (path: string) => (out === undefined ? path : relative(resolve(out), path));
  const found = file ? fromFiles(file, moved, findings) : await fromServer(new Settings(process.env), choice.site);
  if (findings.length > 0) return refuse(findings, false);

  const candidates = chosen(found, choice);
  const states = statesOf(candidates.filter(({ leftOut }) => !leftOut));
  const changes = describeChanges(candidates);
  if (states.partnerships.length === 0)
    throw new Declined([...changes.slice(0, candidates.length), 'There is nothing to migrate.'].join('\n'));

  const force = found.edited ? ' --force' : '';
  if (out !== undefined) return printLines([...changes, '', ...describeSteps(write(out, states), force)]);
  process.stdout.write(yamlDocuments(states.swap));
  printLines(
    [...changes, '', `Nothing has been applied. entente apply${force} with this output swaps them.`],
    process.stderr,
  );
}

function chosen({ resources }: Found, { only, ...choice }: MigrateOptions): Candidate[] {
  const candidates = candidatesIn(resources, choice);
  const names = candidates.map(({ partnership }) => partnership.name);
  if (names.length === 0) {
    const where = choice.site === undefined ? '' : ` in the site ${choice.site}`;
    throw new Declined(`There is no AuthenticationScheme, and no AffiliateDomain with members${where}.`);
  }
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new StartupError(`No legacy object is named "${unknown}". ${suggestAmong(unknown, names)}`);
  return candidates.filter(({ partnership }) => only?.includes(partnership.name) ?? true);
}

/** An earlier run's way back is never overwritten. */
function write(folder: string, states: States): Record<keyof States, string> {
  const pathOf = (state: string) => join(folder, `${state}.yaml`);
  const taken = Object.keys(states).map(pathOf).find(existsSync);
  if (taken) throw new StartupError(`${taken} already exists, and nothing was written. Choose another folder.`);
  try {
    mkdirSync(folder, { recursive: true });
    for (const [state, resources] of Object.entries(states))
      writeFileSync(pathOf(state), yamlDocuments(resources), { flag: 'wx' });
  } catch (error) {
    throw new StartupError(`Cannot write to ${folder}: ${(error as Error).message}`);
  }
  return { swap: pathOf('swap'), back: pathOf('back'), partnerships: pathOf('partnerships') };
}
