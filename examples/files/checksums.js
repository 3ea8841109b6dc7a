/** The long operation: the SHA-256 of every file below a folder. */
import { walk } from './file-system.js';
import { Failure } from './guiraffe.js';

/** The browser hashes only what is in memory as a whole. */
const MAX_BYTES = 1e9;

const hex = (buffer) => Array.from(new Uint8Array(buffer), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Resolves to `{ name, checksum }` for each file, where `name` is its path from the folder. */
export async function checksumsOf(folder, { signal, progress }) {
  const files = [];
  for await (const { path, file } of walk(folder)) {
    signal.throwIfAborted();
    if (file?.size > MAX_BYTES) throw new Failure({ key: 'problem.tooLarge', params: { name: file.name } });
    if (file) files.push({ name: path.slice(folder.length + 1), file });
  }

  const total = files.reduce((sum, { file }) => sum + file.size, 0);
  const rows = [];
  let done = 0;
  for (const { name, file } of files) {
    rows.push({ name, checksum: hex(await crypto.subtle.digest('SHA-256', await file.arrayBuffer())) });
    signal.throwIfAborted();
    progress((done += file.size) / total);
  }
  return rows.sort((a, b) => a.name.localeCompare(b.name));
}
