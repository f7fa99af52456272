import { setFlagsFromString } from 'node:v8';

/**
 * V8's defaults suit a browser's tab. After a few quiet seconds it shrinks the young generation and drops compiled
 * code, and the next burst of sign-ons pays for both. NODE_OPTIONS takes none of these.
 */
const FLAGS = ['--gc-memory-reducer-start-delay-ms=600000', '--semi-space-growth-factor=16', '--no-flush-bytecode'];

/**
 * What a call is made of often outlives one collection, and V8 would then put it straight among the old objects. There it
 * keeps each finished request alive, with its message, until a full collection. Without that, so little survives that
 * helper threads cost more than they save.
 */
const SHORT_LIVED = ['--no-allocation-site-pretenuring', '--no-parallel-scavenge'];

/**
 * How far the heap may grow past what was live before it is collected again. V8 goes by the heap's limit, and with a large
 * one allows 300%. A standalone's sessions are in its heap, so each of its collections costs more.
 */
const GROWTH_PERCENT = { service: 30, standalone: 100 };

export function tuneForServing(kind: keyof typeof GROWTH_PERCENT): void {
  for (const flag of [...FLAGS, ...SHORT_LIVED, `--heap-growing-percent=${GROWTH_PERCENT[kind]}`])
    setFlagsFromString(flag);
}
