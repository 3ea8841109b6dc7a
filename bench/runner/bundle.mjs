import path from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import { BENCH, CONTENDERS } from './contenders.mjs';

/** Bundles `main`, which may import `entry` as "race:entry", in memory. `guiraffe` is the build in `library`. */
export function bundle({ entry, main = `export * from 'race:entry';`, library, minify = true }) {
  const sources = { 'race:main': main, 'race:entry': entry };
  const setup = (build) => {
    build.onResolve({ filter: /^race:/ }, ({ path }) => ({ path, namespace: 'race' }));
    build.onLoad({ filter: /^race:/, namespace: 'race' }, ({ path }) => ({
      contents: sources[path],
      resolveDir: CONTENDERS,
    }));
    // From within its own folder, a package finds itself by name.
    build.onResolve({ filter: /^guiraffe\b/, namespace: 'race' }, ({ path, kind }) =>
      build.resolve(path, { kind, resolveDir: library }),
    );
  };
  return esbuild.build({
    ...{ entryPoints: { main: 'race:main' }, absWorkingDir: BENCH, outdir: 'build', write: false, metafile: true },
    ...{ bundle: true, splitting: true, minify, format: 'esm', target: 'es2022', legalComments: 'none' },
    ...{ tsconfigRaw: {}, logLevel: 'error', define: { 'process.env.NODE_ENV': '"production"' } },
    plugins: [{ name: 'race', setup }],
  });
}

/** The minified and gzipped bytes of the CSS and of the statically imported JS. */
export async function measureSize(entry, library) {
  const { outputFiles, metafile } = await bundle({ entry, library });
  const eager = new Set(['build/main.js']);
  for (const file of eager) {
    for (const { kind, path } of metafile.outputs[file].imports) if (kind === 'import-statement') eager.add(path);
  }
  const gzip = (names) => {
    const files = outputFiles.filter((file) => names.some((name) => file.path === path.join(BENCH, name)));
    return files.length && gzipSync(Buffer.concat(files.map((file) => file.contents)), { level: 9 }).length;
  };
  const css = gzip(['build/main.css']);
  return { bytes: gzip([...eager]) + css, note: css ? `${css} B of it CSS` : undefined };
}
