import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ROOT } from '../../scripts/shell.mjs';

/** An empty folder outside the checkout, which goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'guiraffe-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const npmIn = (cwd, ...args) =>
  execFileSync('npm', args, { cwd, encoding: 'utf8', shell: process.platform === 'win32' });

let packed;

/** What `npm pack` makes of dist/ as it is. */
export function tarball() {
  const folder = packed ? undefined : scratchFolder();
  return (packed ??= path.join(
    folder,
    npmIn(ROOT, 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder).trim(),
  ));
}
