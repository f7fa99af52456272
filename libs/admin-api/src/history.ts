import { z } from 'zod';
import { flag, instant, operation, pageOf, paging, word } from './operation.js';
import { applied } from './resources.js';

const id = z.object({ id: z.string().regex(/^\d{1,18}$/, 'Expected the number of a change.') });

const touched = z.object({
  kind: z.string(),
  site: z.string(),
  name: z.string(),
  result: z.enum(['created', 'updated', 'deleted']),
});

const changeRecord = z
  .object({
    id: z.string(),
    at: instant,
    author: z.string(),
    summary: z.string(),
    reversible: z.boolean(),
    count: z.int(),
    first: z.array(touched).describe('The first few of what it changed'),
  })
  .meta({ id: 'ChangeRecord' });

export const HistoryApi = {
  list: operation({
    route: 'GET /api/v1/changes',
    summary: 'List changes, the newest first',
    access: 'viewer',
    query: z.strictObject({ ...paging, site: word.optional(), kind: word.optional(), name: word.optional() }),
    reply: pageOf(changeRecord),
  }),
  get: operation({
    route: 'GET /api/v1/changes/:id',
    summary: 'Read a change, with a diff of each thing in it',
    access: 'viewer',
    params: id,
    query: z.strictObject(paging),
    reply: pageOf(touched.extend({ diff: z.string() })).extend({ change: changeRecord }),
  }),
  rollBack: operation({
    route: 'POST /api/v1/changes/:id/rollback',
    summary: 'Put back what a change replaced, as a new change',
    access: 'admin',
    params: id,
    query: z.strictObject({ force: flag.describe('Also what has been changed again since'), dryRun: flag }),
    reply: applied,
  }),
};

export type ChangeRecord = z.output<typeof changeRecord>;
