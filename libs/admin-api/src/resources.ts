import { z } from 'zod';
import { RESOURCE_KINDS } from '#contracts';
import { flag, instant, operation, pageOf, paging, word } from './operation.js';

/** A resource as it is written in a file. It is checked by the apply, which reports every problem at once. */
export const written = z.record(z.string(), z.unknown()).meta({ id: 'Resource' });

/** A Site is its own site. */
export const resourceKey = z.object({ kind: z.enum(RESOURCE_KINDS), site: word, name: word });

export const source = z
  .enum(['file', 'api', 'feed', 'legacy', 'import', 'runtime'])
  .describe(
    'Who keeps it: a file, the console or API, a metadata feed, the legacy resource that it is compiled from, or nobody since an import or a login made it',
  );

export const problem = z
  .object({
    resource: z.int().describe('Its position in the request; deletions count on after the resources'),
    path: z.array(z.union([z.string(), z.int()])),
    message: z.string(),
    suggestion: z.string().optional(),
  })
  .meta({ id: 'Problem' });

const storedResource = z
  .object({
    ...resourceKey.shape,
    resource: written.describe('As it was written. A secret reads as { keep: true }'),
    version: z.string(),
    source,
    changedAt: instant.optional(),
    changedBy: z.string().optional(),
    status: z.record(z.string(), z.unknown()).describe('What Entente has made of it'),
  })
  .meta({ id: 'StoredResource' });

export const applied = z
  .object({
    changes: z.array(
      z.object({
        kind: z.string(),
        site: z.string().optional(),
        name: z.string(),
        result: z.enum(['created', 'updated', 'unchanged', 'deleted', 'skipped']),
        diff: z.string().optional().describe('Only in a dry run'),
      }),
    ),
    warnings: z.array(problem),
    changeId: z.string().optional().describe('In the history, if anything changed'),
  })
  .meta({ id: 'Applied' });

const force = flag.describe('Also if a file or a feed keeps the resource');
const one = '/api/v1/resources/:kind/:site/:name';

export const ResourceApi = {
  list: operation({
    route: 'GET /api/v1/resources/:kind',
    summary: 'List the resources of a kind, by site and name',
    access: 'viewer',
    params: resourceKey.pick({ kind: true }),
    query: z.strictObject({
      ...paging,
      site: word.optional(),
      search: word.optional().describe("Part of the name, or of a partner's entity ID or display name"),
      whole: flag.describe('With metadata documents and logos'),
    }),
    reply: pageOf(storedResource).extend({ total: z.int() }),
  }),
  get: operation({
    route: `GET ${one}`,
    summary: 'Read a resource',
    access: 'viewer',
    params: resourceKey,
    reply: storedResource,
  }),
  put: operation({
    route: `PUT ${one}`,
    summary: 'Create a resource, or replace the version that was read',
    access: 'admin',
    params: resourceKey,
    query: z.strictObject({ force, dryRun: flag }),
    body: z.strictObject({ resource: written, version: word.optional().describe('Absent, to create') }),
    reply: applied.extend({ version: z.string().optional() }),
  }),
  delete: operation({
    route: `DELETE ${one}`,
    summary: 'Delete a resource',
    access: 'admin',
    params: resourceKey,
    query: z.strictObject({
      force,
      dryRun: flag,
      version: word.optional(),
      cascade: flag.describe('For a site: with all that is in it'),
    }),
    reply: applied,
  }),
  apply: operation({
    route: 'POST /api/v1/apply',
    summary: 'Create, replace and delete resources, all or nothing',
    access: 'admin',
    body: z.object({
      resources: z.array(z.unknown()),
      delete: z.array(resourceKey).default([]),
      prune: z
        .boolean()
        .default(false)
        .describe('Delete what files keep, in the sites named here, and is not among these'),
      dryRun: z.boolean().default(false),
      source: z.enum(['file', 'import']).default('file'),
      foreign: z
        .enum(['refuse', 'overwrite', 'skip'])
        .default('refuse')
        .describe('For a resource that another source keeps'),
    }),
    reply: applied,
  }),
  schema: operation({
    route: 'GET /api/v1/schema.json',
    summary: 'The JSON Schema of resource files',
    access: 'viewer',
    reply: z.record(z.string(), z.unknown()),
  }),
  openApi: operation({
    route: 'GET /api/v1/openapi.json',
    summary: 'This document',
    access: 'viewer',
    reply: z.record(z.string(), z.unknown()),
  }),
};

export type ResourceKey = z.output<typeof resourceKey>;
export type Source = z.output<typeof source>;
export type StoredResource = z.output<typeof storedResource>;
export type Applied = z.output<typeof applied>;
export type Change = Applied['changes'][number];

/** How messages and lists name a resource: `Site acme`, `User acme/ada`. */
export const labelOf = ({ kind, site, name }: { kind: string; site?: string; name: string }) =>
  `${kind} ${kind === 'Site' || !site ? '' : `${site}/`}${name}`;
