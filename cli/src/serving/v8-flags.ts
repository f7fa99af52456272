import { setFlagsFromString } from 'node:v8';

/**
 * V8's defaults suit a browser's tab. After a few quiet seconds it shrinks the young generation and drops compiled
 * code, and the next burst of sign-ons pays for both. NODE_OPTIONS takes none of these.
 */
const FLAGS = ['--gc-memory-reducer-start-delay-ms=600000', '--semi-space-growth-factor=16', '--no-flush-bytecode'];

export function tuneForServing(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
