/** All that the user can do, declared once. The menus, the toolbar, the palette and the shortcuts only name it. */
import { checksumsOf } from './checksums.js';
import { emptyTrash, isReadOnly, read } from './file-system.js';
import {
  actions,
  chooseFiles,
  effect,
  enabler,
  Failure,
  localize,
  saveFile,
  showMessage,
  showPrompt,
  signal,
  toast,
} from './guiraffe.js';
import { isFreeIn, isValidName } from './names.js';
import { copy, createFile, createFolder, importFiles, move, remove, rename } from './operations.js';
import { parentOf } from './paths.js';
import { pickFolder } from './picked-folder.js';
import { saveSettings, settingsOf } from './view-settings.js';
import { byId, folder, goTo, refresh, selection } from './view.js';

const MAX_PREVIEW_BYTES = 100_000;

/** What was cut or copied, as `{ paths, cut }`. */
const clipboard = signal(null);

const selectedPaths = () => selection().map(({ path }) => path);

/** Adds an action whose label is the message `action.<name>`. */
const add = (name, options) => actions.add({ name, label: `action.${name}`, ...options });

/** Adds an action that changes files. Only one of them runs at a time, and a failure says that all is as it was. */
function addChange(name, { groups = [], run, ...options }) {
  add(name, {
    ...options,
    groups: [...groups, 'changing', 'writing'],
    disables: 'actiongroup:changing, action:checksums',
    errorMessage: 'problem.unchanged',
    run: (context) => run(context).catch((error) => explain(error, context.signal)),
  });
}

/** Confirms a cancel. What the browser refuses is no bug, so it becomes a `Failure`: translated, and not logged. */
function explain(error, signal) {
  if (signal?.aborted) toast(localize('notice.cancelled'));
  if (!(error instanceof DOMException) || error.name === 'AbortError') throw error;
  const key = error.name === 'QuotaExceededError' ? 'problem.full' : 'problem.refused';
  throw new Failure({ key, params: { cause: error.message } }, { cause: error });
}

// Looking around

add('open', {
  icon: 'folder-open',
  groups: ['single'],
  payload: () => selection()[0],
  run: ({ payload }) => (payload.isFolder ? goTo(payload.path) : preview(payload)),
});

async function preview({ path, name }) {
  const file = await read(path);
  const text = await file.slice(0, MAX_PREVIEW_BYTES).text();
  if (text.includes('\0')) return showMessage(localize('preview.binary', { name }));
  Object.assign(byId('preview-text'), { value: text, hint: file.size > MAX_PREVIEW_BYTES ? 'preview.partial' : '' });
  byId('preview').label = name;
  byId('preview').showModal();
}

add('up', {
  icon: 'arrow-up',
  shortcut: 'Backspace',
  enabled: () => !!parentOf(folder.value) || 'reason.top',
  run: () => goTo(parentOf(folder.value), [folder.value]),
});

add('refresh', { icon: 'refresh-cw', shortcut: 'F5', run: refresh });

add('pickFolder', {
  icon: 'folder-open',
  shortcut: 'Mod+O',
  async run() {
    const root = await pickFolder().catch(explain);
    if (root) await goTo(root);
  },
});

add('download', {
  icon: 'download',
  shortcut: 'Mod+S',
  groups: ['single', 'file'],
  async run() {
    const [{ path, name }] = selection();
    await saveFile(await read(path), { name });
  },
});

add('viewSettings', {
  icon: 'settings',
  shortcut: 'Mod+J',
  run() {
    byId('view-form').value = settingsOf(folder.value);
    byId('view-dialog').showModal();
  },
});

add('checksums', {
  icon: 'circle-check',
  shortcut: 'F9',
  disables: 'actiongroup:changing',
  async run(context) {
    byId('checksum-table').rows = await checksumsOf(folder.value, context).catch((error) =>
      explain(error, context.signal),
    );
    byId('checksum-dialog').showModal();
  },
});

// Changing files

add('newFile', {
  icon: 'file-plus',
  shortcut: 'Alt+N',
  groups: ['changing', 'writing'],
  run: () => byId('new-file').showModal(),
});

addChange('newFolder', {
  icon: 'folder-plus',
  shortcut: 'F7',
  async run() {
    const validators = [isValidName, isFreeIn(folder)];
    const name = await showPrompt('field.name', { heading: 'step.newFolder', required: true, validators });
    if (name) await createFolder(name.trim(), folder.value);
  },
});

addChange('import', {
  icon: 'upload',
  shortcut: 'Mod+I',
  run: async (context) => importFiles(await chooseFiles({ multiple: true }), folder.value, context),
});

addChange('rename', {
  icon: 'pencil',
  shortcut: 'F2',
  groups: ['single'],
  async run() {
    const [{ path, name: value }] = selection();
    const validators = [isValidName];
    const name = await showPrompt('field.name', { heading: 'step.rename', value, required: true, validators });
    if (name) await rename(path, name.trim());
  },
});

addChange('delete', {
  icon: 'trash',
  shortcut: 'Delete',
  groups: ['selection'],
  async run() {
    const rows = selection();
    await remove(selectedPaths());
    toast(localize('notice.deleted', { count: rows.length, name: rows[0].name }), { action: 'undo' });
  },
});

add('cut', {
  icon: 'scissors',
  shortcut: 'Mod+X',
  groups: ['selection', 'writing'],
  run: () => void (clipboard.value = { paths: selectedPaths(), cut: true }),
});

add('copy', {
  icon: 'copy',
  shortcut: 'Mod+C',
  groups: ['selection'],
  run: () => void (clipboard.value = { paths: selectedPaths(), cut: false }),
});

addChange('paste', {
  icon: 'clipboard-paste',
  shortcut: 'Mod+V',
  enabled: () => !!clipboard.value || 'reason.clipboard',
  async run(context) {
    const { paths, cut } = clipboard.value;
    await (cut ? move : copy)(paths, folder.value, context);
    if (cut) clipboard.value = null;
  },
});

// The history brings these two. A step is tied to its own folder, so they also work while a picked one is shown.
const { history } = actions;
for (const name of ['undo', 'redo']) {
  actions.get(name).update({ groups: ['changing'], disables: 'action:checksums', errorMessage: 'problem.unchanged' });
}

add('emptyTrash', {
  groups: ['changing'],
  confirm: 'trash.question',
  disables: 'actiongroup:changing',
  async run() {
    history.clear();
    await emptyTrash();
    toast(localize('trash.emptied'));
  },
});

// The dialogs declare their own actions in index.html, each in a scope, so that the palette does not offer them.

byId('new-name').validators = [isValidName, isFreeIn(folder)];

byId('create').addEventListener('g-action', ({ detail: { payload, waitUntil } }) => {
  waitUntil(createFile(payload.name.trim(), payload.text, folder.value).catch(explain));
});

// The dialog hands the focus back to the row that had it, so this goes on to the new one.
byId('new-file').addEventListener('g-close', () => byId('table').scrollToRow(selection()[0]?.path));

byId('apply').addEventListener('g-action', ({ detail }) => saveSettings(folder.value, detail.payload));

byId('save-checksums').addEventListener('g-action', ({ detail: { waitUntil } }) => {
  const lines = byId('checksum-table').viewRows.map(({ name, checksum }) => `${checksum}  ${name}\n`);
  waitUntil(saveFile(lines.join(''), { name: 'checksums.sha256' }));
});

// What is selected, and where, switches whole groups.

effect(() => {
  const rows = selection();
  // Where several reasons apply to one action, its controls show the last.
  const reasons = {
    selection: !rows.length && 'reason.selection',
    file: rows[0]?.isFolder && 'reason.file',
    single: rows.length !== 1 && 'reason.single',
    writing: isReadOnly(folder.value) && 'reason.readOnly',
  };
  const releases = Object.entries(reasons)
    .filter(([, reason]) => reason)
    .map(([group, reason]) => enabler(`actiongroup:${group}`).hold(reason));
  return () => releases.forEach((release) => release());
});

effect(() => {
  const { paths = [], cut } = clipboard.value ?? {};
  byId('clipboard').value = paths.length ? localize(cut ? 'status.cut' : 'status.copied', { count: paths.length }) : '';
});
