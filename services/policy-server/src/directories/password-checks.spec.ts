import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { BUILT_IN_DIRECTORY } from '#contracts';
import { hashPassword, passwordMatches } from '../users/passwords.js';
import { PasswordChecks } from './password-checks.js';

/** A site whose one directory has ada alone. These tests have lower bounds only, which a slow machine cannot break. */
function failingAt(name, hasPassword) {
  const ada = { name: 'ada', usesOwnHash: name === BUILT_IN_DIRECTORY, hasPassword };
  const directory = { name, named: async (wanted) => (wanted === 'ada' ? [ada] : []) };
  const checks = new PasswordChecks({ of: async () => [directory] });
  return async (username) => {
    const [began, cpu] = [performance.now(), process.cpuUsage()];
    expect(await checks.authenticate('acme', username, 'wrong')).toBeUndefined();
    const { user, system } = process.cpuUsage(cpu);
    return { ms: performance.now() - began, cpu: user + system };
  };
}

it("takes as long over an unknown name as a slow directory does over a user's wrong password", async () => {
  const fail = failingAt('ldap', () => sleep(400, false));
  await fail('ada');
  expect((await fail('nobody')).ms).toBeGreaterThan(350);
});

it('computes a hash for an unknown name, as it does for a built-in user', async () => {
  const hash = await hashPassword('right');
  const fail = failingAt(BUILT_IN_DIRECTORY, (password) => passwordMatches(hash, password));
  const leastCpu = async (name) => Math.min((await fail(name)).cpu, (await fail(name)).cpu, (await fail(name)).cpu);
  expect(await leastCpu('nobody')).toBeGreaterThan((await leastCpu('ada')) / 5);
});
