import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Change, Source } from '#admin-api';
import { AssertionGenerator, type KeyPurpose, type Problem } from '#contracts';
import { Bus } from '#runtime';
import { Declared } from '../configuration/declared.js';
import { Secrets } from '../configuration/secrets.js';
import { removeCompiled, saveCompiled } from '../legacy/compiled.js';
import { asInForce } from '../legacy/in-force.js';
import { checkTwins } from '../legacy/twins.js';
import { ApplyRules } from '../policy-feature.js';
import type { Stored } from '../resources/stored-resources.js';
import { labelOf } from '../resources/tables.js';
import { type Batch, requireNone } from './batch.js';
import { findConflicts } from './conflicts.js';
import { type Plan, planOf } from './plan.js';
import { savePartnerships } from './save-partnership.js';
import { saveSite } from './save-site.js';
import { saveUsers } from './save-user.js';

/** Checks a batch against what is stored, and writes it. */
@Injectable()
export class Saver {
  constructor(
    private readonly bus: Bus,
    private readonly secrets: Secrets,
    private readonly declared: Declared,
    private readonly rules: ApplyRules,
  ) {}

  /** `deleted` have already been removed. Their problems are reported from the position `size` on. */
  async check(manager: EntityManager, batch: Batch, deleted: Stored[], size: number, source: Source): Promise<void> {
    // What is compiled is saved first, since it decides which stored partnerships are in force.
    await removeCompiled(manager, batch);
    requireNone(await checkTwins(manager, batch));
    await saveCompiled(manager, batch, this.secrets);
    const { batch: inForce, relocate } = await asInForce(manager, batch);
    const plan = await planOf(manager, inForce, this.declared, deleted, source);
    requireNone(relocate(await this.problemsOf(plan)));
    batch.warnings.push(...relocate(inForce.warnings));
    if (deleted.some(({ kind }) => kind !== 'User')) requireNone(await this.stillNeeded(plan, deleted, size));
  }

  /** Gives the result for each position in the request. */
  async save(manager: EntityManager, batch: Batch): Promise<Map<number, Change['result']>> {
    const results = new Map<number, Change['result']>();
    const createKey = (site: string, purpose: KeyPurpose) =>
      this.bus.call(AssertionGenerator.createKey, { site, purpose });
    for (const entry of batch.sites) results.set(entry.index, await saveSite(manager, entry, createKey));
    for (const [index, result] of await savePartnerships(manager, batch.partnerships, this.secrets, batch.warnings))
      results.set(index, result);
    for (const { index, resource, written } of batch.declared)
      results.set(index, await this.declared.save(manager, resource, written));
    for (const [{ index }, result] of await saveUsers(manager, batch.users)) results.set(index, result);
    return results;
  }

  private async problemsOf(plan: Plan): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const check of [findConflicts, ...this.rules.crossChecks]) problems.push(...(await check(plan)));
    return problems;
  }

  /** What stays is checked as if it were in the request, which finds whatever still refers to something deleted. */
  private async stillNeeded(plan: Plan, deleted: Stored[], size: number): Promise<Problem[]> {
    const staying: { kind: string; site: string; name: string }[] = [];
    const asIfApplied = <Item extends { name: string }>(kind: string, site: string, item: Item) => ({
      ...item,
      index: staying.push({ kind, site, name: item.name }) - 1,
    });
    const problems = await this.problemsOf({
      ...plan,
      batch: { sites: [], users: [], partnerships: [], declared: [], compiled: [], warnings: [] },
      sites: plan.sites.map((site) =>
        plan.touched.includes(site.name) ? asIfApplied('Site', site.name, site) : { ...site, index: undefined },
      ),
      partnerships: plan.partnerships.map((partnership) => asIfApplied('Partnership', partnership.site, partnership)),
      declared: plan.declared.map((resource) => asIfApplied(resource.kind, resource.site, resource)),
    });
    return problems.flatMap(({ resource, path, message }) => {
      const holder = staying[resource];
      if (!holder) return [];
      const cause = deleted.findIndex(({ site, name }) => site === holder.site && message.includes(name));
      const place = `${labelOf(holder)}${path.length > 0 ? `, at ${path.join('.')}` : ''}`;
      return {
        resource: size + Math.max(0, cause),
        path: [],
        message: `The deletion would break ${place}: ${message}`,
        suggestion: 'Change or delete that first.',
      };
    });
  }
}
