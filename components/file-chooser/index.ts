/** File dialogs: those of the File System Access API where it exists, and else a file input or a download. */
import { isA, windowInUse } from '../../core/windows.js';
import { download } from '../base/dom/download.js';

interface Pickers {
  showOpenFilePicker?(options: object): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
  showDirectoryPicker?(options: object): Promise<FileSystemDirectoryHandle>;
}

export interface ChooseFilesOptions {
  /** Endings and types, as on a native input: `.pdf, image/*`. */
  readonly accept?: string;
  readonly multiple?: boolean;
}

export interface ChosenDirectory {
  readonly name: string;
  /** Where the browser has the File System Access API. It allows reading only. */
  readonly handle?: FileSystemDirectoryHandle;
  /** Every file below it, with its path from the directory: `src/main.c`. */
  files(): AsyncIterable<{ readonly path: string; readonly file: File }>;
}

/** A frame of another origin has the pickers, but may not use them. */
const REFUSED = Symbol('refused');

async function pick<T>(picker: (() => Promise<T>) | undefined): Promise<T | null | typeof REFUSED> {
  try {
    return picker ? await picker() : REFUSED;
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError') return null;
    if (name === 'SecurityError' && windowInUse() !== windowInUse().top) return REFUSED;
    throw error;
  }
}

function pickWithInput(properties: ChooseFilesOptions & { webkitdirectory?: boolean }): Promise<File[]> {
  const input = Object.assign(windowInUse().document.createElement('input'), { type: 'file' }, properties);
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel']) input.addEventListener(type, () => resolve([...input.files!]));
    // Unlike click(), it throws where the browser would show nothing.
    input.showPicker();
  });
}

/** The `types` of a picker. It wants endings under a type, and offers any file for one that it does not know. */
function typesOf(accept: string): object[] {
  const patterns = accept.split(/[\s,]+/).filter(Boolean);
  const endings = patterns.filter((pattern) => pattern.startsWith('.'));
  const types = Object.fromEntries(patterns.filter((pattern) => pattern.includes('/')).map((type) => [type, []]));
  return patterns.length
    ? [
        {
          description: patterns.join(', '),
          accept: { ...types, ...(endings.length && { 'application/x-listed': endings }) },
        },
      ]
    : [];
}

/** Asks for files to open. Cancelling gives none. Call it while handling a click or a key. */
export async function chooseFiles({ accept = '', multiple = false }: ChooseFilesOptions = {}): Promise<File[]> {
  const view = windowInUse() as Pickers;
  const handles = await pick(view.showOpenFilePicker?.bind(view, { multiple, types: typesOf(accept) }));
  if (handles === REFUSED) return pickWithInput({ accept, multiple });
  return Promise.all((handles ?? []).map((handle) => handle.getFile()));
}

/** Asks where to save, and writes there; or else downloads. Resolves to `false` only if the user is known to have cancelled. */
export async function saveFile(
  content: Blob | string | BufferSource,
  { name }: { readonly name: string },
): Promise<boolean> {
  const blob = isA(content, Blob) ? content : new Blob([content]);
  const view = windowInUse() as Pickers;
  const handle = await pick(view.showSaveFilePicker?.bind(view, { suggestedName: name }));
  if (handle === REFUSED) download(blob, name);
  else if (handle) await blob.stream().pipeTo(await handle.createWritable());
  return handle !== null;
}

async function* filesIn(
  directory: FileSystemDirectoryHandle,
  prefix = '',
): AsyncGenerator<{ path: string; file: File }> {
  for await (const entry of directory.values()) {
    if (entry.kind === 'directory') yield* filesIn(entry as FileSystemDirectoryHandle, `${prefix}${entry.name}/`);
    else yield { path: prefix + entry.name, file: await (entry as FileSystemFileHandle).getFile() };
  }
}

/** Asks for a directory to read. Cancelling gives `null`, as does an empty directory where there is only a file input. */
export async function chooseDirectory(): Promise<ChosenDirectory | null> {
  const view = windowInUse() as Pickers;
  const handle = await pick(view.showDirectoryPicker?.bind(view, { mode: 'read' }));
  if (handle !== REFUSED) return handle && { name: handle.name, handle, files: () => filesIn(handle) };
  const files = await pickWithInput({ webkitdirectory: true });
  const name = files[0]?.webkitRelativePath.split('/')[0];
  if (name === undefined) return null;
  return {
    name,
    async *files() {
      for (const file of files) yield { path: file.webkitRelativePath.slice(name.length + 1), file };
    },
  };
}
