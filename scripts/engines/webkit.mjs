// WebKitGTK for the element tests, over plain WebDriver. It needs a display, such as that of xvfb-run. The runner's
// own WebDriver launcher cannot hold a modifier down.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../shell.mjs';
import { launcherOf, VIEWPORT } from './webdriver.mjs';

const DOUBLE_CLICK_MS = 500;

/** With no graphics card, imitating one takes half of the page's time. */
const PLAIN_PAINTING = {
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  WEBKIT_DISABLE_DMABUF_RENDERER: '1',
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
};

/** Starts the driver and a browser. Returns the function that sends a command to its session, and the one that ends both. */
async function connect() {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    stdio: 'ignore',
    env: { ...process.env, LC_ALL: 'C.UTF-8', ...PLAIN_PAINTING },
  });
  await once(driver, 'spawn').catch(() =>
    Promise.reject(new Error('No WebKitWebDriver found: install webkit2gtk-driver.')),
  );
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${path}: ${value.error} ${value.message}`);
    return value;
  };
  for (let attempt = 0; attempt < 100 && !(await send('GET', '/status').catch(() => false)); attempt++)
    await sleep(100);
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const call = (method, path, body) => send(method, `/session/${sessionId}${path}`, body);
  return { call, stop: () => call('DELETE', '').finally(() => driver.kill()) };
}

async function start() {
  const { call, stop } = await connect();
  const run = (script, ...args) => call('POST', '/execute/sync', { script, args });
  let lastPress = { position: [0, 0], time: 0 };

  async function setViewportSize({ width, height }) {
    const [extraWidth, extraHeight] = await run('return [outerWidth - innerWidth, outerHeight - innerHeight]');
    await call('POST', '/window/rect', { width: width + extraWidth, height: height + extraHeight });
  }

  return {
    stop,
    setViewportSize,
    async perform(source) {
      await call('POST', '/actions', { actions: [source] });
      if (source.actions.some(({ type }) => type === 'pointerDown')) lastPress.time = Date.now();
    },
    // The driver drops a character that the keyboard has no key for.
    insert: (character) => run("document.execCommand('insertText', false, arguments[0])", character),
    // The browser would pair this press with the one before.
    async beforePress(position) {
      const [x, y] = lastPress.position;
      if (Math.hypot(position[0] - x, position[1] - y) < 10) await sleep(lastPress.time + DOUBLE_CLICK_MS - Date.now());
      lastPress = { position, time: Date.now() };
    },
    async open(url) {
      await setViewportSize(VIEWPORT);
      await call('POST', '/url', { url });
    },
    async close() {
      await call('DELETE', '/actions');
      await call('POST', '/url', { url: 'about:blank' });
    },
  };
}

export const webkitLauncher = () => launcherOf('WebKit', start);
