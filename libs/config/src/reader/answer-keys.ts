import { type Partnership, PolicyServer } from '#contracts';
import { foldCase } from '../rules/names.js';

/** Where the answer to a call is cached. */
export const keyOfCall = ({ name }: { name: string }, request: unknown) => name + JSON.stringify(request);

export const isAnswerTo = (key: string, { name }: { name: string }) => key.startsWith(name) && key[name.length] === '{';

/** A sign-on finds its partnership by the partner, and then again by name. One answer does for both. */
export function keyByName(key: string, value: unknown): string | undefined {
  if (value === undefined || !isAnswerTo(key, PolicyServer.partnership)) return undefined;
  const { site, role, name } = value as Partnership;
  return keyOfCall(PolicyServer.partnership, { site, role, name: foldCase(name) });
}
