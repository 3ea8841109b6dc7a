// Element tests. `BROWSER=firefox` or `webkit` picks that engine; `--files` picks some tests.
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { chromiumLauncher } from './scripts/engines/chromium.mjs';
import { firefoxLauncher } from './scripts/engines/firefox.mjs';
import { webkitLauncher } from './scripts/engines/webkit.mjs';
import { freePort } from './scripts/shell.mjs';
import { testBundles } from './scripts/test-bundles.mjs';

const launchers = { chromium: chromiumLauncher, firefox: firefoxLauncher, webkit: webkitLauncher };

/** What only the driver can do. The functions that ask for it are in testing/. */
const driverCommands = {
  'collect-garbage': (page) => page.requestGC(),
  'double-click': (page, [x, y]) => page.mouse.dblclick(x, y),
  devtools: async (page, { method, params }) =>
    (page.devtools ??= await page.context().newCDPSession(page)).send(method, params),
};

const driverPlugin = {
  name: 'driver',
  async executeCommand({ command, payload, session }) {
    if (!driverCommands[command]) return undefined;
    // The runner takes no answer for an unknown command.
    return (await driverCommands[command](session.browser.getPage(session.id), payload)) ?? true;
  },
};

export default {
  files: ['components/**/*.test.ts', 'e2e/engines/*.test.ts'],
  hostname: '127.0.0.1',
  // The runner's own search would give two runs that start together the same port.
  port: await freePort(),
  browsers: [(launchers[process.env.BROWSER] ?? launchers.chromium)()],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
  testFramework: { config: { timeout: 60_000 } },
  plugins: [
    testBundles(),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    driverPlugin,
  ],
};
