import { windowInUse } from '../../../core/windows.js';

/** How long the browser is given to start reading a download. */
const KEEP_MS = 60_000;

/** Hands a file to the browser's own downloads. */
export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(windowInUse().document.createElement('a'), { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, KEEP_MS, href);
}
