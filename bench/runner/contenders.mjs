import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/shell.mjs';

export const BENCH = path.join(ROOT, 'bench');
export const CONTENDERS = path.join(BENCH, 'contenders');

/** The adapters with these names, or all. */
export function loadContenders(names) {
  const known = readdirSync(CONTENDERS).map((file) => path.basename(file, '.js'));
  return Promise.all(
    (names ?? known.sort()).map(async (name) => {
      if (!known.includes(name)) throw new Error(`Unknown contender "${name}". Known: ${known.join(', ')}.`);
      return { name, ...(await import(pathToFileURL(path.join(CONTENDERS, `${name}.js`)))).default };
    }),
  );
}

/** `name@version`, if the contender is a package. */
export function versionOf({ package: name }, library) {
  if (!name) return undefined;
  const folder = name === 'guiraffe' ? library : path.join(BENCH, 'node_modules', name);
  return `${name}@${JSON.parse(readFileSync(path.join(folder, 'package.json'))).version}`;
}
