// A Web Test Runner launcher for WebKitGTK, over plain WebDriver. It needs a display, such as that of xvfb-run.
// The stock WebDriver launcher cannot hold a modifier down, so this one offers the part of Playwright's page that
// the runner's key and mouse commands use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './shell.mjs';

const KEYS = {
  ...{
    Backspace: 0x03,
    Tab: 0x04,
    Enter: 0x06,
    Shift: 0x08,
    Control: 0x09,
    ControlOrMeta: 0x09,
    Alt: 0x0a,
    Escape: 0x0c,
  },
  ...{ Space: 0x0d, PageUp: 0x0e, PageDown: 0x0f, End: 0x10, Home: 0x11, Insert: 0x16, Delete: 0x17, Meta: 0x3d },
  ...{ ArrowLeft: 0x12, ArrowUp: 0x13, ArrowRight: 0x14, ArrowDown: 0x15 },
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 0x31 + index])),
};
const BUTTONS = { left: 0, middle: 1, right: 2 };
const DOUBLE_CLICK_MS = 500;
const VIEWPORT = { width: 800, height: 600 };

/** With no graphics card, imitating one takes half of the page's time. */
const PLAIN_PAINTING = {
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  WEBKIT_DISABLE_DMABUF_RENDERER: '1',
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
};

/** WebDriver names keys by characters from U+E000 on. */
const keyAction = (type) => (key) => ({ type, value: key in KEYS ? String.fromCharCode(0xe000 + KEYS[key]) : key });
const [down, up] = [keyAction('keyDown'), keyAction('keyUp')];
/** The driver presses the key that has a character, and leaves Shift to us. */
const needsShift = (character) => /^[A-Z~!@#$%^&*()_+{}|:"<>?]$/.test(character);
const pressing = (names) => [...names.map(down), ...names.toReversed().map(up)];
const typing = (character) => pressing(needsShift(character) ? ['Shift', character] : [character]);
const moveTo = (x, y) => ({ type: 'pointerMove', duration: 0, x, y });
const button = (type, { button = 'left' } = {}) => ({ type, button: BUTTONS[button] });
const clicking = (options) => [button('pointerDown', options), button('pointerUp', options)];

/** Starts the driver and a browser. Returns the function that sends a command to its session, and the one that ends both. */
async function startDriver() {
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

function pageOf(call) {
  const keys = (actions) => call('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const run = (script, ...args) => call('POST', '/execute/sync', { script, args });
  const pointer = (...actions) =>
    call('POST', '/actions', {
      actions: [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }],
    });
  let at = [0, 0];
  let last = { at, time: 0 };
  const move = (x, y) => pointer(moveTo(...(at = [x, y])));
  /** Sends actions that press a button, late enough for the browser not to pair them with the press before. */
  async function press(...actions) {
    if (Math.hypot(at[0] - last.at[0], at[1] - last.at[1]) < 10) await sleep(last.time + DOUBLE_CLICK_MS - Date.now());
    await pointer(...actions);
    last = { at, time: Date.now() };
  }
  return {
    keyboard: {
      async type(text) {
        // The driver drops a character that the keyboard has no key for.
        for (const [, keyed, other] of text.matchAll(/(\p{ASCII}+)|(\P{ASCII})/gu)) {
          if (keyed) await keys([...keyed].flatMap(typing));
          else await run("document.execCommand('insertText', false, arguments[0])", other);
        }
      },
      down: (key) => keys([down(key)]),
      up: (key) => keys([up(key)]),
      press(combination) {
        const names = combination.split(/\+(?=.)/);
        return keys(names.length > 1 ? pressing(names) : typing(combination));
      },
    },
    mouse: {
      move,
      click: (x, y, options) => move(x, y).then(() => press(...clicking(options))),
      dblclick: (x, y) => move(x, y).then(() => press(...clicking(), ...clicking())),
      down: (options) => press(button('pointerDown', options)),
      up: (options) => pointer(button('pointerUp', options)),
    },
    async setViewportSize({ width, height }) {
      const [extraWidth, extraHeight] = await run('return [outerWidth - innerWidth, outerHeight - innerHeight]');
      await call('POST', '/window/rect', { width: width + extraWidth, height: height + extraHeight });
    },
  };
}

export function webkitLauncher() {
  const urls = new Map();
  let starting;
  const call = async (...command) => (await (starting ??= startDriver())).call(...command);
  const page = pageOf(call);
  return {
    name: 'WebKit',
    // So that the runner's commands go through `getPage`.
    type: 'playwright',
    concurrency: 1,
    getPage: () => page,
    isActive: (id) => urls.has(id),
    getBrowserUrl: (id) => urls.get(id),
    async startSession(id, url) {
      await page.setViewportSize(VIEWPORT);
      urls.set(id, url);
      await call('POST', '/url', { url });
    },
    async stopSession(id) {
      await call('DELETE', '/actions');
      await call('POST', '/url', { url: 'about:blank' });
      urls.delete(id);
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('Debug in another browser.')),
    stop: async () => (await starting)?.stop(),
  };
}
