import { resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';

const FULL = {
  runs: 5,
  runSeconds: 1.5,
  warmUpSeconds: 5,
  /** V8 compiles a function for speed only after thousands of calls, and most are called once in a sign-on. */
  warmUpSignOns: 8000,
  javaWarmUpSeconds: 50,
  concurrency: 16,
  sessions: 200,
  partnerships: [10, 10_000],
  users: [1000, 100_000],
  values: [200, 2000],
  entities: 10_000,
  generatorCores: 0.1,
  soakSeconds: 600,
  soakRate: 200,
};

/** Enough to see that everything works, and too little for any figure to count. */
const QUICK: typeof FULL = {
  ...FULL,
  warmUpSignOns: 1,
  ...{ runs: 1, runSeconds: 0.2, warmUpSeconds: 0.1, javaWarmUpSeconds: 0.1, concurrency: 4, sessions: 8 },
  ...{ partnerships: [10, 100], users: [20, 200], values: [200, 2000], entities: 100, soakSeconds: 3, soakRate: 20 },
};

export type Settings = typeof FULL & { node: string; nodeOptions: string; quick: boolean };

export const SYSTEMS = ['standalone', 'mesh', 'simplesamlphp', 'shibboleth', 'keycloak'];

function size(assignment: string, earlier = {}) {
  const [name, text = ''] = assignment.split('=');
  if (!Object.hasOwn(FULL, name)) throw new InvalidArgumentError(`Use one of: ${Object.keys(FULL).join(', ')}.`);
  const [values, wanted] = [text.split(',').map(Number), [FULL[name]].flat().length];
  if (values.length !== wanted || !values.every((value) => value > 0 && value <= 1e6)) {
    throw new InvalidArgumentError(`Give ${wanted === 1 ? 'a positive number' : 'two'}, as in ${name}=${FULL[name]}.`);
  }
  return { ...earlier, [name]: wanted === 1 ? values[0] : values };
}

export function readOptions(argv: string[], parts: string[]) {
  function names(list: string) {
    const unknown = list.split(',').find((name) => ![...parts, ...SYSTEMS].includes(name));
    if (unknown === undefined) return list.split(',');
    throw new InvalidArgumentError(`Parts: ${parts.join(', ')}. Systems: ${SYSTEMS.join(', ')}.`);
  }
  const { only, quick, set, node, nodeOptions, ...output } = new Command('npm run bench --')
    .option('--only <names>', `parts (${parts.join(', ')}) and systems (${SYSTEMS.join(', ')})`, names, [])
    .option('--quick', 'a short run, whose figures mean nothing', false)
    .option('--set <name=value>', `changes a size: ${Object.keys(FULL).join(', ')}`, size)
    .option('--node <path>', 'the Node.js that runs Entente', process.execPath)
    .option('--node-options <options>', "Entente's NODE_OPTIONS", '')
    .option('--json', 'prints JSON')
    .option('--markdown', 'prints the tables of docs/performance.md')
    .option('--out <file>', 'saves the JSON after each part')
    .option('--report <files...>', 'measures nothing, and prints saved results as one; later files win')
    .parse(argv)
    .opts();
  const chosen = (all: string[]) =>
    all.some((one) => only.includes(one)) ? all.filter((one) => only.includes(one)) : all;
  const settings: Settings = { ...(quick ? QUICK : FULL), ...set, quick, node: resolve(node), nodeOptions };
  return { parts: chosen(parts), systems: chosen(SYSTEMS), settings, ...output };
}
