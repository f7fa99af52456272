import { stringify } from 'yaml';
import { ResourceApi, type StoredResource } from '#admin-api';
import { KINDS, legacyObjectsIn, resourceJsonSchema, valueAt } from '#config/resources';
import { Settings } from '#runtime/settings';
import { call } from '../applying/admin-client.js';
import { withProgress } from '../progress.js';
import { printJson, printLines, printTable } from '../terminal.js';
import { allOf, keyOf, kindNamed } from './selection.js';

export interface ReadOptions {
  site?: string;
  search?: string;
  json?: boolean;
}

const yamlOf = (resource: object) => stringify(resource, { lineWidth: 0, aliasDuplicateObjects: false });

export const yamlDocuments = (resources: object[]) => resources.map(yamlOf).join('---\n');

function summaryOf({ resource, status }: StoredResource): string {
  const { url, role, protocol, type, path, active, disabled } = resource;
  const inactive = status.twinActive ? '(inactive; its legacy twin is active)' : '(inactive)';
  const off = active === false ? inactive : disabled === true ? '(disabled)' : undefined;
  const members = legacyObjectsIn(resource).flatMap(({ path }) => path.slice(1));
  return [url, role, protocol, valueAt(status, ['partner', 'entityId']), type, path, off, ...members]
    .filter((part) => typeof part === 'string')
    .join(' ');
}

export async function get(kind: string, name: string | undefined, { site, search, json }: ReadOptions): Promise<void> {
  const settings = new Settings(process.env);
  if (name !== undefined) {
    const stored = await call(settings, ResourceApi.get, { params: keyOf(kind, name, site) });
    return json ? printJson(stored) : void process.stdout.write(yamlOf(stored.resource));
  }
  const items: StoredResource[] = [];
  for await (const item of allOf(settings, kindNamed(kind), { site, search })) items.push(item);
  if (json) return printJson({ items });
  if (items.length === 0) return printLines(['There are none.']);
  printTable(
    ['SITE', 'NAME', 'SOURCE', 'DETAILS'],
    items.map((item) => [item.site, item.name, item.source, summaryOf(item)]),
  );
}

/** What a login, a feed or a legacy resource made is left out: each would make it again, and a file must not take it over. */
export async function exportResources({ site, json }: ReadOptions): Promise<void> {
  const settings = new Settings(process.env);
  if (site !== undefined) await call(settings, ResourceApi.get, { params: keyOf('Site', site, site) });
  const resources: object[] = [];
  await withProgress('Exporting', async (tell) => {
    for (const kind of KINDS) {
      for await (const { resource, source } of allOf(settings, kind, { site, whole: true }))
        if (!['runtime', 'feed', 'legacy'].includes(source)) tell(`${resources.push(resource)} resources`);
    }
  });
  if (json) printJson(resources);
  else process.stdout.write(yamlDocuments(resources));
}

export function schema(): void {
  printJson(resourceJsonSchema('files'));
}
