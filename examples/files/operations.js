/**
 * What changes files. Each operation comes down to a list of moves: deleting moves into the trash, and what is new is
 * written there and then moved out. So one list is undone by going through it backwards, whatever made it.
 */
import { erase, list, makeFolder, moveAll, trashPath, walk, write } from './file-system.js';
import { actions, Failure, localize, showMessage } from './guiraffe.js';
import { freeName, isWithin, join, nameOf, parentOf } from './paths.js';
import { showMoves } from './view.js';

const backwards = (moves) => moves.map(({ from, to }) => ({ from: to, to: from })).reverse();

async function apply(moves) {
  await moveAll(moves);
  await showMoves(moves);
}

async function commit(label, moves) {
  if (!moves.length) return;
  await moveAll(moves);
  actions.history.record({ label, undo: () => apply(backwards(moves)), redo: () => apply(moves) });
  await showMoves(moves);
}

function askAboutClash(name) {
  return showMessage(localize('clash.question', { name }), {
    heading: 'clash.heading',
    kind: 'question',
    buttons: [
      { value: 'skip', label: 'clash.skip' },
      { value: 'both', label: 'clash.both' },
      { value: 'replace', label: 'clash.replace', variant: 'danger' },
    ],
  });
}

/** Finds each item `{ name, source? }` its place `to` in a folder, and asks where the name is taken. */
async function place(items, folder) {
  const taken = new Set((await list(folder)).map(({ name }) => name));
  const placed = [];
  for (const item of items) {
    const isOwnName = item.source === join(folder, item.name);
    const answer = isOwnName ? 'both' : taken.has(item.name) && (await askAboutClash(item.name));
    if (answer === 'skip') continue;
    const name = answer === 'both' ? freeName(item.name, taken) : item.name;
    taken.add(name);
    placed.push({ ...item, to: join(folder, name), replaces: answer === 'replace' });
  }
  return placed;
}

function movesOf({ from, to, replaces }) {
  if (isWithin(from, to)) throw new Failure({ key: 'problem.ownParent', params: { name: nameOf(to) } });
  return [...(replaces ? [{ from: to, to: trashPath() }] : []), { from, to }];
}

function refuseIntoItself(paths, folder) {
  const around = paths.find((path) => isWithin(folder, path));
  if (around) throw new Failure({ key: 'problem.intoItself', params: { name: nameOf(around) } });
}

/** Adds items `{ name, parts }`. A part is `{ path, file }`, with its path from the item; a folder has no `file`. */
async function add(label, items, folder, { signal, progress } = {}) {
  const placed = (await place(items, folder)).map((item) => ({ ...item, from: trashPath() }));
  const parts = placed.flatMap(({ from, parts }) => parts.map(({ path, file }) => ({ path: from + path, file })));
  try {
    for (const [index, { path, file }] of parts.entries()) {
      await (file ? write(path, file, signal) : makeFolder(path));
      signal?.throwIfAborted();
      progress?.((index + 1) / parts.length);
    }
    await commit(label, placed.flatMap(movesOf));
  } catch (error) {
    for (const { from } of placed) await erase(from);
    throw error;
  }
}

const itemOf = (name, file) => ({ name, parts: [{ path: '', file }] });

export const createFile = (name, text, folder) => add('step.newFile', [itemOf(name, new Blob([text]))], folder);

export const createFolder = (name, folder) => add('step.newFolder', [itemOf(name)], folder);

export function importFiles(files, folder, context) {
  const items = files.map((file) => itemOf(file.name, file));
  return add('step.import', items, folder, context);
}

export async function copy(paths, folder, context) {
  refuseIntoItself(paths, folder);
  const items = await Array.fromAsync(paths, async (source) => {
    const parts = await Array.fromAsync(walk(source), ({ path, file }) => ({ path: path.slice(source.length), file }));
    return { name: nameOf(source), source, parts };
  });
  await add('step.copy', items, folder, context);
}

export async function move(paths, folder, { signal }) {
  refuseIntoItself(paths, folder);
  const items = paths.filter((path) => parentOf(path) !== folder).map((from) => ({ from, name: nameOf(from) }));
  const placed = await place(items, folder);
  signal.throwIfAborted();
  await commit('step.move', placed.flatMap(movesOf));
}

export async function rename(path, name) {
  if (name === nameOf(path)) return;
  const placed = await place([{ from: path, name }], parentOf(path));
  await commit('step.rename', placed.flatMap(movesOf));
}

export function remove(paths) {
  const moves = paths.map((from) => ({ from, to: trashPath() }));
  return commit('step.delete', moves);
}
