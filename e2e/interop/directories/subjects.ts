import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Directories, PolicyServer } from '#contracts';
import { queryOnce } from '../../harness/servers.js';
import { connectAs } from '../../harness/service-calls.js';
import { shared } from '../../harness/sites.js';

/** Asks the mesh's policy servers as the flows do. A refusal is thrown with its code as the message. */
export async function connectAsFlows() {
  const { natsUrls, databaseUrl } = JSON.parse(readFileSync(join(shared().dataDir, 'mesh/mesh.json'), 'utf8'));
  const connections = new Map();
  for (const service of ['single-sign-on', 'credential-collector'])
    connections.set(service, await connectAs(natsUrls[service]));
  const ask = (subject, request) =>
    connections.get(subject.callers.find((caller) => connections.has(caller))).ask(subject, request);
  return {
    /** The rows of a table of Entente's own that belong to a site, as text. */
    stored: async (table: string, site: string) =>
      JSON.stringify(await queryOnce(databaseUrl, `SELECT * FROM ${table} WHERE site = '${site}'`)),
    close: () => Promise.all([...connections.values()].map((connection) => connection.close())),
    usersOf(site: string) {
      const by = (specification, value, ignoreCase = false) => ({
        specifications: { default: specification },
        value,
        ignoreCase,
      });
      const search = (...query) => ask(Directories.search, { site, ...by(...query) });
      return {
        by,
        search,
        named: async (name) => (await search('name=%s', name))[0],
        get: (id) => ask(PolicyServer.user, { site, id }),
        logIn: (username, password) => ask(PolicyServer.authenticate, { site, username, password }),
        isTaken: (...query) => ask(Directories.isTaken, { site, ...by(...query) }),
        ensure: ({ id }, attribute, value) => ask(Directories.ensureAttribute, { site, userId: id, attribute, value }),
        link: ({ id }, specification, value) =>
          ask(Directories.link, { site, userId: id, partnership: 'partner', ...by(specification, value) }),
        provision: (request) => ask(Directories.provision, { site, attributes: {}, ...request }),
        changePassword: ({ id }, password) => ask(Directories.changePassword, { site, userId: id, password }),
      };
    },
  };
}
