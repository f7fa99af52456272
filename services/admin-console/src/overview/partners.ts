import { useQueries } from '@tanstack/react-query';
import type { Activity, StoredResource } from '#admin-api';
import { call } from '../api/client.js';
import { useApi } from '../api/hooks.js';
import { ONE } from '../resources/reading.js';

const MOST_ON_A_SIDE = 5;

export interface Partner {
  stored: StoredResource;
  succeeded: number;
  failed: number;
}

type Counts = Omit<Partner, 'stored'>;

const byImportance = (left: Counts, right: Counts) => right.failed - left.failed || right.succeeded - left.succeeded;

/** A site may have thousands. These are those that fail most, then the busiest, then the first by name. */
export function useNotablePartners(site: string, traffic: Activity['partnerships']) {
  const first = useApi('GET /api/v1/resources/:kind', { params: { kind: 'Partnership' }, query: { site, limit: 30 } });
  const listed = first.data?.items ?? [];
  const counts = new Map(
    traffic.flatMap((row) => (row.site === site && row.partnership ? [[row.partnership, row] as const] : [])),
  );
  const beyond = [...counts]
    .sort(([, left], [, right]) => byImportance(left, right))
    .slice(0, first.data?.next ? 2 * MOST_ON_A_SIDE : 0)
    .filter(([name]) => !listed.some((stored) => stored.name === name));
  const fetched = useQueries({
    queries: beyond.map(([name]) => ({
      queryKey: ['partner', site, name],
      queryFn: () => call(`GET ${ONE}`, { params: { kind: 'Partnership', site, name } }),
    })),
  });
  const partners = [...listed, ...fetched.flatMap(({ data }) => data ?? [])]
    .map((stored): Partner => ({ succeeded: 0, failed: 0, ...counts.get(stored.name), stored }))
    .sort(byImportance);
  const side = (role: string) =>
    partners.filter(({ stored }) => stored.resource.role === role).slice(0, MOST_ON_A_SIDE);
  return { from: side('relying'), to: side('asserting'), total: first.data?.total };
}
