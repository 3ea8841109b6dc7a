/** Shows the current folder in the root selector, the tree, the table and the status bar. */
import { find, HOME, isReadOnly, list, picked } from './file-system.js';
import { actions, batch, computed, effect, localize, signal } from './guiraffe.js';
import { language } from './language.js';
import { follow, isWithin, parentOf, rootOf, splitEnding, trailTo } from './paths.js';
import { moveSettings, passes, settingsOf, tokensOf } from './view-settings.js';

export const byId = (id) => document.getElementById(id);
const [roots, tree, table] = ['roots', 'tree', 'table'].map(byId);

/** The path of the folder that is shown. */
export const folder = signal(HOME);
const content = signal([]);
/** Until a folder has been read, nothing is said of what it holds. */
const isListed = signal(false);

/** The selected rows. Observable. */
export const selection = () => table.state.selection;

const ICONS = { folder: 'folder', text: 'file-text', table: 'table', image: 'image', other: 'file' };
const ENDINGS = {
  text: /^\.(txt|md|log|pdf|docx?|odt|rtf|html?|css|js|ts|json|xml)$/i,
  table: /^\.(csv|tsv|xlsx?|ods)$/i,
  image: /^\.(svg|png|jpe?g|gif|webp|avif|heic)$/i,
};

const typeOf = (name) => Object.keys(ENDINGS).find((type) => ENDINGS[type].test(splitEnding(name)[1])) ?? 'other';
const nameOfRoot = (root) => picked.value.get(root)?.name ?? localize('place.home');
const byName = (a, b) => a.name.localeCompare(b.name, language.value, { numeric: true });

async function rowOf({ path, name, isFolder, handle }) {
  const type = isFolder ? 'folder' : typeOf(name);
  const file = isFolder ? null : await handle.getFile();
  const modified = file && new Date(file.lastModified);
  return { path, name, isFolder, type, icon: ICONS[type], size: file?.size, modified };
}

function formatSize(bytes) {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), 3);
  const number = (bytes / 1000 ** power).toLocaleString(language.value, { maximumFractionDigits: 1 });
  return `${number} ${['B', 'kB', 'MB', 'GB'][power]}`;
}

/** Shows a folder, or the nearest above it that still exists, and selects the paths in `select`. */
async function show({ payload: { path, select = [], stale = [], moves = [] }, signal }) {
  moveSettings(moves);
  await reloadBranches(stale);
  while (parentOf(path) && !(await find(path))) path = parentOf(path);
  const rows = await Promise.all((await list(path)).map(rowOf));
  signal.throwIfAborted();
  const isAnother = path !== folder.value;
  batch(() => {
    folder.value = path;
    isListed.value = true;
    content.value = rows.sort((a, b) => b.isFolder - a.isFolder || byName(a, b));
  });
  const selected = shown.value.filter((row) => select.includes(row.path));
  table.selection = selected;
  await table.settled;
  if (selected.length || isAnother) await table.scrollToRow((selected[0] ?? table.viewRows[0])?.path);
  await tree.expandPath(trailTo(path));
  if (!signal.aborted) tree.selection = [path];
}

// As an action, it has its own toast for a failure and never rejects, and a newer start aborts an older one.
const showAction = actions.add({
  name: 'show',
  visible: false,
  concurrency: 'restart',
  errorMessage: 'problem.unreadable',
  run: show,
});

export const goTo = (path, select) => showAction.execute({ path, select });

async function reloadBranches(paths) {
  // From the top down, since a branch may be gone once its parent is read again.
  for (const path of [...new Set(paths)].sort()) if (tree.pathOf(path).length) await tree.reloadChildren(path);
}

export function refresh() {
  const select = selection().map(({ path }) => path);
  return showAction.execute({ path: folder.value, select, stale: trailTo(folder.value) });
}

/** Catches up with moves that were made, and selects what has arrived. */
export function showMoves(moves) {
  const moved = follow(folder.value, moves);
  return showAction.execute({
    path: isWithin(moved, HOME) ? moved : folder.value,
    select: moves.map(({ to }) => to),
    stale: moves.flatMap(({ from, to }) => [parentOf(from), parentOf(to)]),
    moves,
  });
}

const root = computed(() => rootOf(folder.value));
const settings = computed(() => settingsOf(folder.value));
const shown = computed(() => content.value.filter((row) => passes(row, settings.value)));

tree.loadChildren = async ({ id }) =>
  (await list(id))
    .filter(({ isFolder }) => isFolder)
    .sort(byName)
    .map(({ path, name }) => ({ id: path, label: name, hasChildren: true }));

tree.addEventListener('g-selection-change', () => tree.selected && goTo(tree.selected.id));
roots.addEventListener('change', () => goTo(roots.value));
byId('type').renderer = ({ type }) => localize(`type.${type}`);
byId('size').renderer = ({ size, isFolder }) => (isFolder ? '' : formatSize(size));

/** Call it once the home folder exists. */
export function startView() {
  effect(() => {
    const optionOf = (value) => ({ value, label: nameOfRoot(value), icon: isReadOnly(value) ? 'lock' : 'house' });
    roots.options = [HOME, ...picked.value.keys()].map(optionOf);
    roots.value = root.value;
    tree.nodes = [{ id: root.value, label: nameOfRoot(root.value), hasChildren: true, expanded: true }];
  });

  effect(() => {
    byId('location').value = [nameOfRoot(root.value), ...folder.value.split('/').slice(1)].join(' › ');
    byId('read-only').hidden = !isReadOnly(folder.value);
  });

  effect(() => void (table.rows = shown.value));

  effect(() => {
    table.sort = settings.value.useSort ? [settings.value.sort] : [];
    for (const [name, value] of Object.entries(tokensOf(settings.value))) table.style.setProperty(name, value);
  });

  effect(() => {
    byId('empty').hidden = !isListed.value;
    if (!isListed.value) return;
    const filtered = content.value.length - shown.value.length;
    const bytes = selection().reduce((sum, { size = 0 }) => sum + size, 0);
    const parts = [
      localize('status.items', { count: shown.value.length }),
      filtered && localize('status.filtered', { count: filtered }),
      selection().length && localize('status.selected', { count: selection().length }),
      bytes && formatSize(bytes),
    ];
    byId('summary').value = parts.filter(Boolean).join(' · ');
  });

  return goTo(HOME);
}
