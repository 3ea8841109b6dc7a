// The custom elements manifest: the public surface of each element, from its doc comments.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { filesIn, ROOT, SOURCE_FOLDERS } from './shell.mjs';

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && /^[a-z]/i.test(name) && !name.endsWith('Callback');

const read = (file) => readFileSync(path.join(ROOT, file), 'utf8');

/** What the names of number constants and of unions of strings stand for. A reader of the manifest cannot look them up. */
function readAliases() {
  const source = filesIn(SOURCE_FOLDERS, /(?<!\.test)\.ts$/)
    .map(read)
    .join('\n');
  const found = (pattern) => [...source.matchAll(pattern)].map(([, name, text]) => [name, text]);
  const lists = new Map(found(/^export const (\w+) = \[('.*')\] as const;/gm));
  return new Map([
    ...found(/^export type (\w+) = ('[^;]*');/gm),
    ...found(/^export type (\w+) = \(typeof (\w+)\)\[number\];/gm).map(([name, list]) => [
      name,
      lists.get(list)?.replaceAll(', ', ' | '),
    ]),
    ...found(/^export const ([A-Z_]+) = ([\d_]+);/gm).map(([name, digits]) => [name, digits.replaceAll('_', '')]),
  ]);
}

/** Gives an attribute or a field a type and a default that can be read without the source. */
function spellOut(item, aliases) {
  if (item.readonly) delete item.default;
  if (aliases.has(item.default)) item.default = aliases.get(item.default);
  const text = item.type?.text ?? (/^\d/.test(item.default) ? 'number' : undefined);
  if (text) item.type = { text: text.replace(/\b[A-Z]\w+/g, (name) => aliases.get(name) ?? name) };
}

export function createManifest() {
  const aliases = readAliases();
  const modules = filesIn(['components'], /(?<!\.test|\.styles)\.ts$/).map((file) =>
    ts.createSourceFile(file.replace(/^/, 'dist/'), read(file), ts.ScriptTarget.ES2022, true),
  );
  const manifest = create({ modules, plugins: litPlugin(), context: { dev: false } });
  for (const module of manifest.modules) {
    module.path = module.path.replace(/\.ts$/, '.js');
    module.declarations = module.declarations.filter(({ tagName }) => tagName);
    module.exports = module.exports.filter(({ name }) => module.declarations.some((element) => element.name === name));
    for (const element of module.declarations) {
      element.members = element.members?.filter(isPublic);
      element.attributes = element.attributes?.filter(({ name }) => name !== 'aria-label');
      for (const item of [...(element.members ?? []), ...(element.attributes ?? [])]) spellOut(item, aliases);
      for (const attribute of element.attributes ?? []) attribute.type ??= { text: 'string' };
      // The analyzer also guesses events from the code, without their names.
      element.events = element.events?.filter(({ description }) => description);
    }
  }
  manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length);
  return JSON.parse(JSON.stringify(manifest).replace(/("module":"[^"]*)\.ts"/g, '$1.js"'));
}

export const elementsOf = (manifest) => manifest.modules.flatMap(({ declarations }) => declarations);
