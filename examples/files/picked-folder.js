/** Makes a root of a folder that the user picks. */
import { picked } from './file-system.js';
import { chooseDirectory } from './guiraffe.js';

/** Stands in for a handle where the browser gives only a list of files. It has what reading needs. */
class ListedFolder {
  kind = 'directory';
  #children = new Map();

  constructor(name) {
    this.name = name;
  }

  add([name, ...rest], file) {
    if (!rest.length) return void this.#children.set(name, { kind: 'file', name, getFile: async () => file });
    if (!this.#children.has(name)) this.#children.set(name, new ListedFolder(name));
    this.#children.get(name).add(rest, file);
  }

  values = () => this.#children.values();
  getDirectoryHandle = async (name) => this.#child(name, 'directory');
  getFileHandle = async (name) => this.#child(name, 'file');

  #child(name, kind) {
    const child = this.#children.get(name);
    if (child?.kind !== kind) throw new DOMException(name, child ? 'TypeMismatchError' : 'NotFoundError');
    return child;
  }
}

async function handleOf(directory) {
  if (directory.handle) return directory.handle;
  const folder = new ListedFolder(directory.name);
  for await (const { path, file } of directory.files()) folder.add(path.split('/'), file);
  return folder;
}

/** Resolves to the new root, or to `null` if the user cancels. */
export async function pickFolder() {
  const directory = await chooseDirectory();
  if (!directory) return null;
  const handle = await handleOf(directory);
  const root = `picked-${picked.value.size + 1}`;
  picked.value = new Map(picked.value).set(root, handle);
  return root;
}
