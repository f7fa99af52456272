import type { Bench } from '../bench.js';
import { aggregate } from './aggregate.js';
import { attributes } from './attributes.js';
import { consume } from './consume.js';
import { generators } from './generators.js';
import { guard } from './guard.js';
import { issue } from './issue.js';
import { login } from './login.js';
import { partnerships } from './partnerships.js';
import { protocols } from './protocols.js';
import { signing } from './signing.js';
import { soak } from './soak.js';
import { users } from './users.js';

const ENTENTE = ['standalone', 'mesh'];

/** In the order in which they run. `keeps` names the running systems that a part takes over; the rest are stopped. */
export const PARTS: Record<string, { run(bench: Bench): Promise<void>; keeps?: string[] }> = {
  signing: { run: signing },
  issue: { run: issue },
  consume: { run: consume, keeps: [...ENTENTE, 'keycloak'] },
  protocols: { run: protocols, keeps: ENTENTE },
  guard: { run: guard, keeps: ENTENTE },
  login: { run: login, keeps: ENTENTE },
  attributes: { run: attributes, keeps: ENTENTE },
  generators: { run: generators },
  partnerships: { run: partnerships },
  users: { run: users },
  aggregate: { run: aggregate },
  soak: { run: soak },
};
