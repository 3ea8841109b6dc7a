/** A path is names joined by slashes, the first of which is a root: `home/Documents/Notes.txt`. */

export const join = (folder, name) => `${folder}/${name}`;
export const nameOf = (path) => path.split('/').at(-1);
export const rootOf = (path) => path.split('/')[0];

/** Empty for a root. */
export const parentOf = (path) => path.split('/').slice(0, -1).join('/');

/** Whether `path` is `folder`, or lies below it. */
export const isWithin = (path, folder) => `${path}/`.startsWith(`${folder}/`);

/** The paths from the root down to this one. */
export const trailTo = (path) => (path ? [...trailTo(parentOf(path)), path] : []);

/** Where `path` is after `moves`. */
export const follow = (path, moves) =>
  moves.reduce((path, { from, to }) => (isWithin(path, from) ? to + path.slice(from.length) : path), path);

/** `Notes.txt` gives `['Notes', '.txt']`. A leading dot starts no ending. */
export function splitEnding(name) {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ''];
}

/** The first of `Notes (2).txt`, `Notes (3).txt`, … that is not in the set `taken`. */
export function freeName(name, taken) {
  const [stem, ending] = splitEnding(name);
  for (let number = 2; ; number++) {
    const candidate = `${stem} (${number})${ending}`;
    if (!taken.has(candidate)) return candidate;
  }
}
