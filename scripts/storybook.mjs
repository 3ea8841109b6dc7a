// Serves the catalog, or with `build` writes it to storybook-static/.
import { ensureInstalled, node } from './shell.mjs';

ensureInstalled();
const args =
  process.argv[2] === 'build'
    ? ['build', '--quiet']
    : ['dev', '--host', '127.0.0.1', '--port', '6006', ...process.argv.slice(2)];
node('node_modules/storybook/dist/bin/dispatcher.js', ...args);
