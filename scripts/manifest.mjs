// The custom elements manifest: the public surface of each element, from its doc comments.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { filesIn, ROOT } from './shell.mjs';

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && /^[a-z]/i.test(name) && !name.endsWith('Callback');

export function createManifest() {
  const modules = filesIn(['components'], /(?<!\.test|\.styles)\.ts$/).map((file) =>
    ts.createSourceFile(
      file.replace(/^/, 'dist/'),
      readFileSync(path.join(ROOT, file), 'utf8'),
      ts.ScriptTarget.ES2022,
      true,
    ),
  );
  const manifest = create({ modules, plugins: litPlugin(), context: { dev: false } });
  for (const module of manifest.modules) {
    module.path = module.path.replace(/\.ts$/, '.js');
    module.declarations = module.declarations.filter(({ tagName }) => tagName);
    module.exports = module.exports.filter(({ name }) => module.declarations.some((element) => element.name === name));
    for (const element of module.declarations) {
      element.members = element.members?.filter(isPublic);
      element.attributes = element.attributes?.filter(({ name }) => name !== 'aria-label');
      // The analyzer also guesses events from the code, without their names.
      element.events = element.events?.filter(({ description }) => description);
    }
  }
  manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length);
  return JSON.parse(JSON.stringify(manifest).replace(/("module":"[^"]*)\.ts"/g, '$1.js"'));
}

export const elementsOf = (manifest) => manifest.modules.flatMap(({ declarations }) => declarations);
