// Joins the compiled server and the packages that it uses into dist/bundle, from which `entente` runs. Node.js spends
// most of a start on finding and linking files, of which a service has more than a thousand.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, normalize, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { completeLicenses } from './licenses.js';
import { withQuickSpreads } from './quick-spreads.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const outDir = join(dist, 'bundle');
const main = join(dist, 'cli/src/main.js');

const isOwn = (id) => normalize(id).startsWith(dist + sep);
const urlPath = (from, to) => relative(from, to).replaceAll(sep, '/');
const programName = (file) => (file === main ? 'main.js' : urlPath(dist, file).replaceAll('/', '-'));

const quickSpreads = {
  name: 'quick-spreads',
  transform: {
    filter: { code: '...' },
    handler(code, id) {
      return isOwn(id) ? withQuickSpreads(code, this.parse(code)) : null;
    },
  },
};

/** A module still finds files from its own place in dist/. A script that it names so, to run it, is bundled too. */
const keepPlaces = {
  name: 'keep-places',
  transform: {
    filter: { code: 'import.meta.url' },
    handler(code, id) {
      if (!isOwn(id)) return null;
      return code.replace(/new URL\('([^']+\.js)', import\.meta\.url\)|import\.meta\.url/g, (_use, script) => {
        if (!script) return `new URL('${urlPath(outDir, id)}', import.meta.url).href`;
        const file = join(dirname(id), script);
        if (file !== main) this.emitFile({ type: 'chunk', id: file, fileName: programName(file) });
        return `new URL('${programName(file)}', import.meta.url)`;
      });
    },
  },
};

await build({
  configFile: false,
  root,
  publicDir: false,
  logLevel: 'warn',
  plugins: [quickSpreads, keepPlaces],
  // The files that Node.js itself would choose.
  ssr: { noExternal: true, resolve: { conditions: ['node'], mainFields: ['main'] } },
  build: {
    ssr: main,
    outDir,
    emptyOutDir: true,
    target: 'esnext',
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      // Native code.
      external: [/^@node-rs\//],
      preserveEntrySignatures: 'strict',
      // Nothing is dropped as unused, so a call that is made only to see whether it throws is still made.
      treeshake: false,
      checks: { pluginTimings: false },
      // NestJS and TypeORM know classes by their names.
      output: { keepNames: true, minify: false, comments: false, chunkFileNames: '[name]-[hash].js' },
    },
  },
});

const licenses = join(outDir, 'licenses.md');
writeFileSync(licenses, completeLicenses(readFileSync(licenses, 'utf8'), join(root, 'node_modules')));
