import { type FeedPage, type Partnership, PolicyServer } from '#contracts';
import { isAnswerTo } from './answer-keys.js';

/** Tells which cached answers a page of a feed cannot have changed. Any that is not named here is asked for again. */
export function outlasts({ members }: FeedPage): (key: string, value: unknown) => boolean {
  const names = new Set(members.map(({ name }) => name));
  const entityIds = new Set(members.map(({ entityId }) => entityId));
  return (key, value) => {
    if (!isAnswerTo(key, PolicyServer.partnership))
      return isAnswerTo(key, PolicyServer.site) || isAnswerTo(key, PolicyServer.siteKey);
    // A new partnership outranks an inactive one that has its entity ID or SourceID.
    const { name, partner } = value as Partnership;
    return !names.has(name) && !entityIds.has(partner.entityId) && !key.includes('"sourceId"');
  };
}
