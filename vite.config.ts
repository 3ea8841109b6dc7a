import { readFileSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'vite';
import { dropEmptyMaps } from './scripts/drop-empty-maps.mjs';
import { inlineGlyphs } from './scripts/inline-glyphs.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { filesIn } from './scripts/shell.mjs';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const entries = [
  'index.ts',
  'elements.ts',
  ...filesIn(['remote', 'actions', 'forms', 'data', 'components'], /\/index\.ts$/),
];

/** The settings of jsep are global, so the package has a copy of its own, which an application's settings do not reach. */
const shared = Object.keys(dependencies).filter((name) => name !== 'jsep');

/** What one element loads on first need, another may import at once. */
const checks = { ineffectiveDynamicImport: false, pluginTimings: false };

/** One file for each source file, with the dependencies left to the user's bundler. */
const modules: UserConfig['build'] = {
  outDir: 'dist',
  minify: false,
  lib: { entry: entries, formats: ['es'] },
  rolldownOptions: {
    checks,
    external: (id) => shared.some((name) => id === name || id.startsWith(`${name}/`)),
    output: {
      preserveModules: true,
      entryFileNames: ({ name }) =>
        `${name.replace(/^(_virtual|.*node_modules)\/.*\//, 'helpers/').replace('_virtual/', 'helpers/')}.js`,
    },
  },
};

/** What the entry needs at once is one file. Left alone, it is cut into some ninety by what the lazy parts share. */
const atStart = { name: 'library', tags: ['$initial' as const] };

/** Everything in one folder, for a script tag. */
const cdn: UserConfig['build'] = {
  outDir: 'dist/cdn',
  modulePreload: false,
  lib: { entry: { guiraffe: 'index.ts', auto: 'auto.ts' }, formats: ['es'] },
  rolldownOptions: {
    checks,
    output: { minify: true, chunkFileNames: '[name]-[hash].js', codeSplitting: { groups: [atStart] } },
  },
};

/** The command line, as one file for Node. */
const cli: UserConfig['build'] = { outDir: 'dist/cli', ssr: 'cli/guiraffe.ts', sourcemap: false };

const builds: Record<string, UserConfig['build']> = { cdn, cli };

export default defineConfig(({ mode }) => ({
  plugins: [minifyTemplates(), inlineGlyphs(), dropEmptyMaps()],
  // The packs of icons are read whole, so an export for each name would only add to them.
  json: { namedExports: false },
  logLevel: 'warn',
  build: { target: 'es2022', sourcemap: true, emptyOutDir: false, ...(builds[mode] ?? modules) },
}));
