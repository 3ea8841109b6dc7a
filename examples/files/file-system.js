/** Files by path, on the browser's private file system and in picked folders. Nothing here overwrites. */
import { Failure, signal } from './guiraffe.js';
import { join, nameOf, parentOf, rootOf } from './paths.js';

export const HOME = 'home';

/** Hidden from the user. It holds what was deleted or replaced, and what is not yet completely written. */
const TRASH = 'trash';

/** The folders that the user has picked, as handles by root. They are only ever read. */
export const picked = signal(new Map());

export const isReadOnly = (path) => picked.value.has(rootOf(path));

/** A place in the trash that nothing else has. */
export const trashPath = () => join(TRASH, crypto.randomUUID());

async function folderAt(path) {
  if (!path) return (await navigator.storage.getDirectory()).getDirectoryHandle('files-example', { create: true });
  const root = picked.peek().get(path);
  return root ?? (await folderAt(parentOf(path))).getDirectoryHandle(nameOf(path), { create: path === TRASH });
}

/** The handle of a file or a folder, or `null` if there is none. */
export async function find(path) {
  try {
    return await folderAt(path).catch(async (error) => {
      if (error.name !== 'TypeMismatchError') throw error;
      return (await folderAt(parentOf(path))).getFileHandle(nameOf(path));
    });
  } catch (error) {
    if (error.name === 'NotFoundError' || error.name === 'TypeMismatchError') return null;
    throw error;
  }
}

async function get(path) {
  const handle = await find(path);
  if (!handle) throw new Failure({ key: 'problem.gone', params: { name: nameOf(path) } });
  return handle;
}

export const read = async (path) => (await get(path)).getFile();

/** What a folder holds, as `{ path, name, isFolder, handle }`. */
export async function list(folder) {
  const handles = await Array.fromAsync((await get(folder)).values());
  return handles.map((handle) => {
    const { name, kind } = handle;
    return { path: join(folder, name), name, isFolder: kind === 'directory', handle };
  });
}

/** Yields `path` and all below it, a folder before its content, as `{ path, file }`. A folder has no `file`. */
export async function* walk(path, handle) {
  handle ??= await get(path);
  if (handle.kind === 'file') return yield { path, file: await handle.getFile() };
  yield { path };
  for await (const child of handle.values()) yield* walk(join(path, child.name), child);
}

export async function makeFolder(path) {
  await (await get(parentOf(path))).getDirectoryHandle(nameOf(path), { create: true });
}

/** For a fresh place in the trash, from where `moveAll` puts the whole file in view. */
export async function write(path, blob, signal) {
  const handle = await (await get(parentOf(path))).getFileHandle(nameOf(path), { create: true });
  await blob.stream().pipeTo(await handle.createWritable(), { signal });
}

/** Removes for good. */
export async function erase(path, { recursive = true } = {}) {
  if (await find(path)) await (await get(parentOf(path))).removeEntry(nameOf(path), { recursive });
}

export const emptyTrash = () => exclusively(() => erase(TRASH));

/** Other tabs wait meanwhile, so a name that was found free stays free. */
const exclusively = (work) => navigator.locks.request('files-example', work);

/** Makes all of the moves, each `{ from, to }`, or none of them. */
export function moveAll(moves) {
  return exclusively(async () => {
    const wayBack = [];
    try {
      for (const { from, to } of moves) await move(from, to, wayBack);
    } catch (error) {
      for (const step of wayBack.reverse()) await step();
      throw error;
    }
  });
}

/** Not every browser can move a folder, so it goes file by file. Each step adds its opposite to `wayBack`. */
async function move(from, to, wayBack) {
  if (await find(to)) throw new Failure({ key: 'problem.taken', params: { name: nameOf(to) } });
  if ((await get(from)).kind === 'file') {
    await moveFile(from, to);
    wayBack.push(() => moveFile(to, from));
    return;
  }
  await makeFolder(to);
  wayBack.push(() => erase(to, { recursive: false }));
  for (const { path, name } of await list(from)) await move(path, join(to, name), wayBack);
  await erase(from, { recursive: false });
  wayBack.push(() => makeFolder(from));
}

async function moveFile(from, to) {
  await (await get(from)).move(await get(parentOf(to)), nameOf(to));
}
