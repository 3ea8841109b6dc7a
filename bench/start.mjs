// `npm run bench`: installs what is missing, builds the library unless one is given, and runs the race.
import path from 'node:path';
import { ensureInstalled, node, ROOT } from '../scripts/shell.mjs';

const args = process.argv.slice(2);
ensureInstalled();
ensureInstalled(path.join(ROOT, 'bench'));
if (!args.some((arg) => arg.startsWith('--library'))) node('scripts/build.mjs');
node('bench/race.mjs', ...args);
