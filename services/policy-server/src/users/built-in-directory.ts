import { randomUUID } from 'node:crypto';
import type { DirectoryCheck } from '#admin-api';
import { foldCase, loginKey, type Specification } from '#config';
import { BUILT_IN_DIRECTORY } from '#contracts';
import { type Attributes, Refusal } from '#protocols';
import type { Database } from '../database/database.js';
import { type DeclaredUser, UserRow } from '../database/rows.js';
import { type Account, type Directory, sameValue, writeRefused } from '../directories/directory.js';
import { searchColumn, withChanges } from './attributes.js';
import { hashPassword, isOwnHash, passwordMatches } from './passwords.js';

type AccountRow = Pick<UserRow, 'id' | 'name' | 'disabled' | 'attributes' | 'passwordHash'>;

/** A row that nothing but an apply has written may have no record of its own of what was declared. */
export const declaredIn = ({ declared, attributes, passwordHash }: UserRow): DeclaredUser =>
  declared ?? { attributes, password: passwordHash };

/** A site's users in Entente's own database. An account's key is the user's ID. */
export class BuiltInDirectory implements Directory {
  readonly name = BUILT_IN_DIRECTORY;
  readonly type = BUILT_IN_DIRECTORY;

  constructor(
    private readonly database: Database,
    readonly site: string,
  ) {}

  async get(id: string): Promise<Account | undefined> {
    return (await this.where('id = $2', id))[0];
  }

  named(name: string): Promise<Account[]> {
    return this.where('login = $2', loginKey(name));
  }

  canSearch({ filter }: Specification): boolean {
    return filter === undefined;
  }

  async search({ attributes: [attribute] }: Specification, value: string, ignoreCase: boolean): Promise<Account[]> {
    if (attribute === 'name') return (await this.named(value)).filter(({ name }) => sameValue(name, value, ignoreCase));
    const holding = (text: string) => JSON.stringify({ [attribute]: [text] });
    const exactly = ignoreCase ? '{}' : holding(value);
    return this.where(
      'search @> $2 AND attributes::jsonb @> $3 ORDER BY disabled LIMIT 2',
      holding(foldCase(value)),
      exactly,
    );
  }

  async create(name: string, given: Attributes): Promise<Account> {
    this.requireWritable(given);
    const attributes = withChanges({}, given);
    const row = {
      ...{ id: randomUUID(), site: this.site, name, login: loginKey(name), passwordHash: null, disabled: false },
      ...{ attributes, search: searchColumn(attributes), declared: { attributes: {}, password: null } },
    };
    await this.database.run((manager) =>
      manager.createQueryBuilder().insert().into(UserRow).values(row).orIgnore().execute(),
    );
    const created = await this.get(row.id);
    if (created) return created;
    throw new Refusal('user-name-taken', { expected: 'a name that is free', found: name });
  }

  setPassword(id: string, passwordHash: string): Promise<void> {
    return this.change(id, () => ({ passwordHash }));
  }

  test(): Promise<DirectoryCheck[]> {
    return this.database.query('SELECT 1').then(() => [{ subject: "Entente's database" }]);
  }

  /** In plain SQL, since sign-ons come by here and building a query costs more than sending it. */
  private async where(condition: string, ...values: string[]): Promise<Account[]> {
    const rows = await this.database.query<AccountRow>(
      `SELECT id, name, disabled, attributes, password_hash AS "passwordHash" FROM users WHERE site = $1 AND ${condition}`,
      [this.site, ...values],
    );
    return rows.map((row) => this.accountOf(row));
  }

  private accountOf({ id, name, disabled, attributes, passwordHash }: AccountRow): Account {
    return {
      ...{ key: id, name, disabled },
      usesOwnHash: passwordHash === null || isOwnHash(passwordHash),
      read: () => Promise.resolve({ attributes }),
      hasPassword: (password) => this.checkAndUpgrade(id, passwordHash, password),
      write: async (changes) => {
        this.requireWritable(changes);
        await this.change(id, (row) => {
          const changed = withChanges(row.attributes, changes);
          return { attributes: changed, search: searchColumn(changed) };
        });
      },
    };
  }

  /** An attribute `name` would pass for the login name in expressions. */
  private requireWritable({ name }: Attributes): void {
    if (name?.length) throw writeRefused(this, 'an attribute other than the login name', 'name');
  }

  private async checkAndUpgrade(id: string, stored: string | null, password: string): Promise<boolean> {
    if (!(await passwordMatches(stored, password))) return false;
    if (stored && !isOwnHash(stored)) {
      const upgraded = await hashPassword(password);
      await this.change(id, ({ passwordHash }) => (passwordHash === stored ? { passwordHash: upgraded } : {}));
    }
    return true;
  }

  private change(id: string, changesFor: (row: UserRow) => Partial<Omit<UserRow, 'declared'>>): Promise<void> {
    const where = { site: this.site, id };
    return this.database.run((manager) =>
      manager.transaction(async (transaction) => {
        const row = await transaction.findOneOrFail(UserRow, { where, lock: { mode: 'pessimistic_write' } });
        await transaction.update(UserRow, where, { ...changesFor(row), declared: declaredIn(row) });
      }),
    );
  }
}
