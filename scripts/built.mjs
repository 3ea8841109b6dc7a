// Knows whether dist/ is that of the present sources, so that a test run builds it once at most.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesIn, node, ROOT, SOURCE_FOLDERS } from './shell.mjs';

const STAMP = path.join(ROOT, '.cache/built');
const SETTINGS = [
  'auto.ts',
  'index.ts',
  'elements.ts',
  'vite.config.ts',
  'tsconfig.json',
  'tsconfig.build.json',
  'package.json',
  'package-lock.json',
];

export function hashOfSources() {
  const hash = createHash('sha256');
  for (const file of [...SETTINGS, ...filesIn([...SOURCE_FOLDERS, 'cli', 'scripts'], /(?<!\.test)\.(ts|mjs|json)$/)]) {
    hash.update(file).update(readFileSync(path.join(ROOT, file)));
  }
  return hash.digest('hex');
}

export function forgetBuild() {
  rmSync(STAMP, { force: true });
}

export function noteBuild(hash) {
  mkdirSync(path.dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, hash);
}

export function ensureBuilt() {
  const isThere = existsSync(STAMP) && existsSync(path.join(ROOT, 'dist/index.js'));
  if (!isThere || readFileSync(STAMP, 'utf8') !== hashOfSources()) node('scripts/build.mjs');
}
