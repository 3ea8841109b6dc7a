// What the scripts share. It imports only Node's own modules, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..');

/** The folders of the library itself. */
export const SOURCE_FOLDERS = ['core', 'remote', 'actions', 'forms', 'data', 'theme', 'components'];

/** Runs npm, and says whether it succeeded. */
export function npm(args, cwd = ROOT) {
  return spawnSync('npm', args, { cwd, stdio: 'inherit', shell: process.platform === 'win32' }).status === 0;
}

/** Runs a Node script to its end, and exits if it fails. */
export function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the dependencies of a folder, unless those of its present lockfile are there. */
export function ensureInstalled(folder = ROOT) {
  const stamp = path.join(folder, 'node_modules/.installed');
  const wanted = createHash('sha256')
    .update(readFileSync(path.join(folder, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  if (!npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], folder)) process.exit(1);
  writeFileSync(stamp, wanted);
}

/** The files below some folders whose paths match, relative to the root and with forward slashes. */
export function filesIn(folders, pattern) {
  return folders
    .filter((folder) => existsSync(path.join(ROOT, folder)))
    .flatMap((folder) => readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`))
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => pattern.test(file) && !file.includes('/node_modules/'))
    .sort();
}

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
