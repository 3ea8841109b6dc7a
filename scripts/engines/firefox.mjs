// Firefox for the element tests, over WebDriver BiDi. Each file gets a tab. Playwright would open a window for each, and
// follow every request and script in it, which together take longer than the tests.
import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import WebSocket from 'ws';
import { findFirefox } from '../browsers.mjs';
import { launcherOf, VIEWPORT } from './webdriver.mjs';

const PREFERENCES = {
  'intl.accept_languages': 'en-US',
  // One process serves all tabs, and stays from one to the next.
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  // The browser's own interface is painted without a graphics card, so it should keep still.
  'ui.caretBlinkTime': 0,
  'browser.chrome.toolbar_tips': false,
  'browser.newtab.preload': false,
  'browser.sessionstore.interval': 3_600_000,
  'places.history.enabled': false,
  'browser.cache.disk.enable': false,
};

function createProfile() {
  const profile = mkdtempSync(path.join(tmpdir(), 'guiraffe-firefox-'));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(path.join(profile, 'user.js'), lines.join(''));
  return profile;
}

async function addressOf(browser) {
  let printed = '';
  for await (const [text] of on(browser.stderr, 'data', { close: ['end'] })) {
    printed += text;
    const address = /BiDi listening on (\S+)\n/.exec(printed)?.[1];
    if (address) return address;
  }
  throw new Error(`Firefox did not start:\n${printed}`);
}

/** Resolves to the function that sends a command, which in turn resolves to its result. */
async function connect(address) {
  const socket = new WebSocket(`${address}/session`);
  const waiting = new Map();
  let lastId = 0;
  socket.on('message', (text) => {
    const answer = JSON.parse(text);
    waiting.get(answer.id)?.(answer);
    waiting.delete(answer.id);
  });
  await once(socket, 'open');
  return async (method, params) => {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    const { result, error, message } = await new Promise((resolve) => waiting.set(id, resolve));
    if (error) throw new Error(`Firefox: ${method}: ${error} ${message}`);
    return result;
  };
}

async function start() {
  const profile = createProfile();
  const browser = spawn(findFirefox(), ['--headless', '--remote-debugging-port=0', '--profile', profile], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  process.on('exit', () => browser.kill());
  const send = await connect(await addressOf(browser));
  // A picker or a question that a test leaves open would keep the keys from all later tabs.
  await send('session.new', { capabilities: { alwaysMatch: { unhandledPromptBehavior: { default: 'dismiss' } } } });
  let context;
  const setViewportSize = (viewport) => send('browsingContext.setViewport', { context, viewport });

  return {
    setViewportSize,
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    async open(url) {
      ({ context } = await send('browsingContext.create', { type: 'tab' }));
      await setViewportSize(VIEWPORT);
      await send('browsingContext.navigate', { context, url, wait: 'none' });
    },
    close: () => send('browsingContext.close', { context }),
    async stop() {
      browser.kill();
      await once(browser, 'exit');
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export const firefoxLauncher = () => launcherOf('Firefox', start);
