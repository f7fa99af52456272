import { LRUCache } from 'lru-cache';

/** Plain rules only. A back channel's object stands for its connections, and so for one partnership's client key. */
const SHARED = ['attributes', 'nameId', 'identify', 'allow'];

const known = new LRUCache<string, object>({
  max: 1000,
  maxSize: 1024 * 1024,
  sizeCalculation: (_part, text) => text.length,
});

/**
 * Thousands of partnerships may come from one template, and differ in little but the partner. This gives a
 * new one the rules that others already have, where they say the same. Nothing may change a cached value.
 */
export function withSharedParts<Value>(value: Value): Value {
  const fields = (value ?? {}) as Record<string, unknown>;
  for (const name of SHARED) {
    const part = fields[name];
    if (typeof part !== 'object' || part === null) continue;
    const text = JSON.stringify(part);
    const shared = known.get(text);
    if (shared) fields[name] = shared;
    else known.set(text, part);
  }
  return value;
}
