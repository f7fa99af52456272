import { Bus, inProcessTransport } from '#runtime';
import { Endings } from '../endings/endings.js';
import { MemoryStore } from '../stores/memory-store.js';
import { CookieSigner } from '../zones/cookie-signer.js';
import { Entries } from '../zones/entries.js';
import { Revocations } from '../zones/revocations.js';
import { Beginnings } from './beginnings.js';
import { Openings } from './openings.js';
import { Sessions } from './sessions.js';

const { client } = await inProcessTransport().connect('session-store');

/** The parts of one replica of the session store. Several can share a store. */
export function replica(store = new MemoryStore()) {
  const signer = new CookieSigner(store);
  const openings = new Openings(store, signer);
  const revocations = new Revocations(store, new Bus('session-store', client));
  return {
    store,
    signer,
    beginnings: new Beginnings(store, openings, signer, revocations),
    sessions: new Sessions(store, openings),
    entries: new Entries(store, openings, signer, revocations),
    endings: new Endings(store, revocations),
  };
}
