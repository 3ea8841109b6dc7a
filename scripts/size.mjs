// Measures what a bundler makes of dist/: minified and gzipped, Lit included, lazy chunks left out.
// Fails when a size is past its budget. `--why` lists the largest modules of each.
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from './shell.mjs';

const BUDGETS = [
  { components: ['button'], bytes: 18_000 },
  { components: ['button', 'text-field', 'checkbox', 'select', 'dialog', 'tooltip'], bytes: 42_000 },
  { components: ['table'], bytes: 38_000 },
  { components: ['tree'], bytes: 28_000 },
];

async function measure(components) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: components.map((name) => `import 'guiraffe/components/${name}';`).join(''), resolveDir: ROOT },
    ...{ absWorkingDir: ROOT, outdir: 'out', write: false, metafile: true, logLevel: 'error', legalComments: 'none' },
    ...{ bundle: true, splitting: true, minify: true, format: 'esm', target: 'es2022', tsconfigRaw: {} },
  });
  const eager = new Set(['out/stdin.js']);
  for (const file of eager) {
    for (const { kind, path } of metafile.outputs[file].imports) if (kind === 'import-statement') eager.add(path);
  }
  const contents = outputFiles
    .filter((file) => eager.has(`out/${path.basename(file.path)}`))
    .map((file) => file.contents);
  const modules = [...eager].flatMap((file) => Object.entries(metafile.outputs[file].inputs));
  return { bytes: gzipSync(Buffer.concat(contents), { level: 9 }).length, modules };
}

for (const budget of BUDGETS) {
  const { bytes, modules } = await measure(budget.components);
  console.log(`${budget.components.join(' + ')}: ${bytes} of ${budget.bytes} bytes`);
  if (bytes > budget.bytes) process.exitCode = 1;
  if (!process.argv.includes('--why')) continue;
  modules.sort(([, a], [, b]) => b.bytesInOutput - a.bytesInOutput);
  for (const [name, { bytesInOutput }] of modules.slice(0, 40)) console.log(`  ${bytesInOutput} ${name}`);
}
