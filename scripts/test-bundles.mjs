// A Web Test Runner plugin that serves each test file as one bundle, since a request costs a browser more than the code
// that it brings.
import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './shell.mjs';

/** How esbuild writes a dynamic import of a module in the same bundle. The module runs only then. */
const INLINED_IMPORT = 'Promise.resolve().then(() => (init_';

/** What loads on first need still arrives after the first rendering, and takes no longer on a slow machine. */
const LATE_IMPORT = 'new Promise((arrive) => setTimeout(arrive)).then(() => (init_';

async function bundle(testPath, sourcemap) {
  const { outputFiles } = await build({
    entryPoints: [path.join(ROOT, testPath)],
    outfile: path.join(ROOT, testPath.replace(/\.ts$/, '.js')),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    sourcemap,
    sourcesContent: false,
    // package.json lists the library's side effects, and not those of the tests' own modules.
    ignoreAnnotations: true,
    // The runner and its plain files are served as they are.
    external: ['/__web-dev-server__*', '/node_modules/*'],
    write: false,
    logLevel: 'error',
  });
  return outputFiles.find((file) => file.path.endsWith(sourcemap ? '.map' : '.js')).text;
}

export function testBundles() {
  return {
    name: 'test-bundles',
    async serve({ path: asked }) {
      // Only a failure asks for the source map.
      if (asked.endsWith('.test.ts.map')) return { body: await bundle(asked.slice(0, -4), 'external'), type: 'json' };
      if (!asked.endsWith('.test.ts')) return undefined;
      const code = (await bundle(asked, false)).replaceAll(INLINED_IMPORT, LATE_IMPORT);
      return { body: `${code}//# sourceMappingURL=${path.basename(asked)}.map\n`, type: 'js' };
    },
  };
}
