// A Web Test Runner plugin that serves each test file as a bundle: a few requests in place of several hundred.
// Dynamic imports stay chunks of their own, so a test still meets code that arrives late.
import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './shell.mjs';

const OUT = '/bundles';

async function bundle(testPath) {
  const folder = `${OUT}${testPath}`;
  const { outputFiles } = await build({
    entryPoints: { test: path.join(ROOT, testPath) },
    outdir: path.join(ROOT, folder),
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    sourcemap: 'linked',
    sourcesContent: false,
    // package.json lists the library's side effects, and not those of the tests' own modules.
    ignoreAnnotations: true,
    // The runner and its plain files are served as they are.
    external: ['/__web-dev-server__*', '/node_modules/*'],
    write: false,
    logLevel: 'error',
  });
  return outputFiles.map((file) => [`${folder}/${path.basename(file.path)}`, file.text]);
}

export function testBundles() {
  const files = new Map();
  return {
    name: 'test-bundles',
    async serve({ path: asked }) {
      if (!asked.endsWith('.test.ts')) return files.get(asked);
      for (const [address, text] of await bundle(asked)) files.set(address, text);
      return { body: `import '${OUT}${asked}/test.js';`, type: 'js' };
    },
  };
}
