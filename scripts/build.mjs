// Builds dist/. With --page, only what a page loads: dist/cdn and theme.css.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { forgetBuild, hashOfSources, noteBuild } from './built.mjs';
import { writeFrameworkTypes } from './framework-types.mjs';
import { createManifest, elementsOf } from './manifest.mjs';
import { node, ROOT } from './shell.mjs';
import { createThemeCss } from './theme-css.mjs';

process.chdir(ROOT);
const pageOnly = process.argv.includes('--page');
const sources = hashOfSources();
forgetBuild();
rmSync(pageOnly ? 'dist/cdn' : 'dist', { recursive: true, force: true });

await build({ mode: 'cdn' });
const manifest = createManifest();
writeFileSync('dist/custom-elements.json', JSON.stringify(manifest, null, 1));
writeFileSync('dist/theme.css', await createThemeCss(elementsOf(manifest).map(({ tagName }) => tagName)));
copyFileSync('theme/LICENSE-lucide', 'dist/cdn/LICENSE-lucide');

if (!pageOnly) {
  await build();
  await build({ mode: 'cli' });
  node('node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json');
  writeFrameworkTypes(manifest, 'dist');
  copyFileSync('theme/LICENSE-lucide', 'dist/theme/LICENSE-lucide');
  copyFileSync('node_modules/jsep/LICENSE', 'dist/helpers/LICENSE-jsep');
  noteBuild(sources);
}
