import { Controller } from '@nestjs/common';
import { z } from 'zod';
import { FeedApi } from '#admin-api';
import { metadataUrlFields, validate } from '#config/resources';
import { decodeBase64 } from '#xml';
import { AdminRefusal, notFound } from '../admin/admin-refusal.js';
import { keyIn, pageFrom } from '../admin/cursors.js';
import { type Call, Serves } from '../admin/serves.js';
import { Applier } from '../applying/applier.js';
import { Database } from '../database/database.js';
import { labelOf } from '../resources/tables.js';
import { markedBytes } from './large-files.js';
import { seizeLease } from './leases.js';
import { Reader } from './reader.js';
import { Refresher } from './refresher.js';
import { describeSource, findSource, keyOf, listSources } from './sources.js';
import { Unusable } from './unusable.js';

const INSPECT_TIMEOUT_SECONDS = 60;

const { url, signingCertificates, trustedCertificates } = metadataUrlFields;
const inspectable = z.object({ url: url.optional(), signingCertificates, trustedCertificates });

const unusable = (explanation: string) => new AdminRefusal(422, 'metadata-unusable', explanation);

@Controller()
export class MetadataController {
  constructor(
    private readonly database: Database,
    private readonly reader: Reader,
    private readonly refresher: Refresher,
    private readonly applier: Applier,
  ) {}

  @Serves(FeedApi.inspect)
  async inspect({ body: { xml, base64 = '', search, limit, ...rest } }: Call<typeof FeedApi.inspect>) {
    const checked = validate(inspectable, {
      ...rest,
      signingCertificates: rest.signingCertificates.length > 0 ? rest.signingCertificates : undefined,
    });
    if ('problems' in checked)
      throw unusable(checked.problems.map(({ path, message }) => `${path.join('.')}: ${message}`).join(' '));
    const { url, trustedCertificates, signingCertificates: pins = [] } = checked.value;
    const from = url
      ? { url, trustedCertificates, timeoutSeconds: INSPECT_TIMEOUT_SECONDS }
      : xml
        ? markedBytes(xml)
        : decodeBase64(base64);
    if (!from) throw new AdminRefusal(400, 'request-malformed', 'body.base64: This is not base64.');
    return this.reader.run('inspect', { from, pins, search, limit }).catch((error: unknown) => {
      throw error instanceof Unusable ? unusable(error.explanation) : error;
    });
  }

  @Serves(FeedApi.sources)
  async sources({ query }: Call<typeof FeedApi.sources>) {
    const page = { ...query, after: keyIn(query.after, /./, /./, /./), limit: query.limit + 1 };
    const { items, next } = pageFrom(
      await this.database.run((manager) => listSources(manager, page)),
      query.limit,
      keyOf,
    );
    return { items: items.map(describeSource), next };
  }

  @Serves(FeedApi.refresh)
  async refresh({ params, query, caller }: Call<typeof FeedApi.refresh>) {
    const leased = await this.database.run((manager) => seizeLease(manager, params));
    if (!leased) throw notFound(`${labelOf(params)} with a metadata URL`);
    const changed = await this.refresher.refresh(leased, (writing) => this.applier.apply(writing), {
      ...query,
      author: caller.name,
    });
    const source = await this.database.run((manager) => findSource(manager, params));
    if (changed === undefined || !source)
      throw new AdminRefusal(409, 'stale', `${labelOf(params)} was changed or refreshed by somebody else meanwhile.`);
    return { ...describeSource(source), changed };
  }
}
