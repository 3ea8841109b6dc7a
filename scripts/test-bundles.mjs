// Each test file runs as one bundle. Loading a module costs a browser, and Node with tsx, more than its code does.
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './shell.mjs';

/** How esbuild writes a dynamic import of a module in the same bundle. The module runs only then. */
const INLINED_IMPORT = 'Promise.resolve().then(() => (init_';

/** What loads on first need still arrives after the first rendering, and takes no longer on a slow machine. */
const LATE_IMPORT = 'new Promise((arrive) => setTimeout(arrive)).then(() => (init_';

const COMMON = {
  absWorkingDir: ROOT,
  outbase: ROOT,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  // package.json lists the library's side effects, and not those of the tests' own modules.
  ignoreAnnotations: true,
  logLevel: 'error',
};

const ICON_PACK = /icon-packs\/[\w-]+\.json$/;

/** The packs of icons would make every bundle half a megabyte larger, so the few tests that need one fetch it. */
const packsApart = {
  name: 'packs-apart',
  setup({ onResolve }) {
    onResolve({ filter: ICON_PACK }, ({ path: file }) => ({ path: path.posix.join('/theme', file), external: true }));
  },
};

const FOR_BROWSERS = {
  ...COMMON,
  outdir: '.cache/element-tests',
  conditions: ['production'],
  // The runner and its plain files are served as they are.
  external: ['/__web-dev-server__*', '/node_modules/*'],
  plugins: [packsApart],
};

/** A test that looks for files beside itself finds them beside its source. */
const sourceAddresses = {
  name: 'source-addresses',
  setup({ onLoad }) {
    onLoad({ filter: /\.test\.ts$/ }, ({ path: file }) => ({
      contents: readFileSync(file, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(file))),
      loader: 'ts',
    }));
  },
};

const FOR_NODE = {
  ...COMMON,
  outdir: '.cache/model-tests',
  platform: 'node',
  packages: 'external',
  sourcemap: true,
  sourcesContent: false,
  plugins: [sourceAddresses, packsApart],
};

const bundleOf = (file, { outdir }) => path.join(ROOT, outdir, file.replace(/\.ts$/, '.js'));

/** One build for all files reads the library once. It resolves to the paths of the bundles. */
async function bundleAll(files, options) {
  rmSync(path.join(ROOT, options.outdir), { recursive: true, force: true });
  await build({ ...options, entryPoints: files });
  return files.map((file) => bundleOf(file, options));
}

export const bundleModelTests = (files) => bundleAll(files, FOR_NODE);

/** Every runner that this process then starts takes these bundles. Any other builds each when it is asked for. */
export async function bundleElementTests(files) {
  await bundleAll(files, FOR_BROWSERS);
  process.env.GUIRAFFE_BUNDLED = JSON.stringify(files);
}

/** Resolves to the code of one file's bundle, or with `sourcemap` to its map. */
async function bundleOne(file, sourcemap = false) {
  const { outputFiles } = await build({ ...FOR_BROWSERS, entryPoints: [file], outdir: ROOT, write: false, sourcemap });
  return outputFiles.find((output) => output.path.endsWith(sourcemap ? '.map' : '.js')).text;
}

/** The plugin for Web Test Runner. */
export function testBundles() {
  const bundled = JSON.parse(process.env.GUIRAFFE_BUNDLED ?? '[]');
  return {
    name: 'test-bundles',
    async serve({ path: address }) {
      const file = address.slice(1);
      if (ICON_PACK.test(file)) return { body: `export default ${readFileSync(path.join(ROOT, file))}`, type: 'js' };
      // Only a failure asks for the source map.
      if (file.endsWith('.test.ts.map')) return { body: await bundleOne(file.slice(0, -4), 'external'), type: 'json' };
      if (!file.endsWith('.test.ts')) return undefined;
      const code = bundled.includes(file) ? readFileSync(bundleOf(file, FOR_BROWSERS), 'utf8') : await bundleOne(file);
      const link = `//# sourceMappingURL=${path.basename(file)}.map\n`;
      return { body: code.replaceAll(INLINED_IMPORT, LATE_IMPORT) + link, type: 'js' };
    },
  };
}
