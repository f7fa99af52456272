// Makes an installation look, to each of its services, as if the others were newer: every object in every call, reply,
// parked value and stored session has a field that this version does not know.
const built = (path) => import(new URL(`../../dist/${path}.js`, import.meta.url));
const { Bus } = await built('libs/runtime/src/index');
const { JsonText } = await built('libs/runtime/src/transport/json-text');
const { MemoryStore } = await built('services/session-store/src/stores/memory-store');

/** Their keys are data, and not fields. */
const MAPS = ['attributes', 'claims', 'cookies', 'details', 'fields', 'form', 'headers', 'keys', 'specifications'];

function extended(value, name = '') {
  if (typeof value === 'string' && value.startsWith('{"')) return JSON.stringify(extended(JSON.parse(value)));
  if (value instanceof JsonText) return new JsonText(extended(value.text));
  if (Array.isArray(value)) return value.map((item) => extended(item, name));
  if (typeof value !== 'object' || value === null || MAPS.includes(name)) return value;
  const fields = Object.entries(value).map(([field, inner]) => [field, extended(inner, field)]);
  return { ...Object.fromEntries(fields), ofNewerVersion: '{}' };
}

/** The test looks for these lines, since this file does nothing to a server that loads other copies of the classes. */
const unreported = new Set(['calls', 'sessions']);
const report = (what) => unreported.delete(what) && console.log(`Extending ${what}`);

const { call } = Bus.prototype;
Bus.prototype.call = async function (subject, request) {
  report('calls');
  return extended(await call.call(this, subject, extended(request)));
};

const { readRecord } = MemoryStore.prototype;
MemoryStore.prototype.readRecord = async function (key) {
  report('sessions');
  return extended(await readRecord.call(this, key));
};
