// What the launchers of Firefox and WebKit share. Both browsers take WebDriver's input actions, and the test runner's
// key and mouse commands expect a page of Playwright's. This is the part of that page which they use.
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
export const VIEWPORT = { width: 800, height: 600 };

/** WebDriver names keys by characters from U+E000 on. */
const keyAction = (type) => (key) => ({ type, value: key in KEYS ? String.fromCharCode(0xe000 + KEYS[key]) : key });
const [down, up] = [keyAction('keyDown'), keyAction('keyUp')];
/** A driver presses the key that has a character, and leaves Shift to us. */
const needsShift = (character) => /^[A-Z~!@#$%^&*()_+{}|:"<>?]$/.test(character);
const pressing = (names) => [...names.map(down), ...names.toReversed().map(up)];
const typing = (character) => pressing(needsShift(character) ? ['Shift', character] : [character]);
const moveTo = (x, y) => ({ type: 'pointerMove', duration: 0, x, y });
const button = (type, { button = 'left' } = {}) => ({ type, button: BUTTONS[button] });
const clicking = (options) => [button('pointerDown', options), button('pointerUp', options)];

/**
 * A page on top of a `driver`, which has `perform(source)` for input actions, `setViewportSize(size)`, and perhaps
 * `insert(character)` for what no key types and `beforePress(position)`.
 */
export function pageOf(driver) {
  const keys = (actions) => driver.perform({ type: 'key', id: 'keyboard', actions });
  const pointer = (...actions) =>
    driver.perform({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
  const held = new Set();
  let position = [0, 0];

  function move(x, y) {
    position = [x, y];
    return pointer(moveTo(x, y));
  }

  async function press(...actions) {
    await driver.beforePress?.(position);
    await pointer(...actions);
  }

  return {
    setViewportSize: driver.setViewportSize,
    keyboard: {
      async type(text) {
        for (const [, keyed, other] of text.matchAll(/(\p{ASCII}+)|(\P{ASCII})/gu)) {
          if (other && driver.insert) await driver.insert(other);
          else await keys([...(keyed ?? other)].flatMap(typing));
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
      async down(options) {
        held.add(options?.button ?? 'left');
        await press(button('pointerDown', options));
      },
      async up(options) {
        if (held.delete(options?.button ?? 'left')) await pointer(button('pointerUp', options));
      },
    },
  };
}

/**
 * A launcher for Web Test Runner. `start` resolves to a driver that also has `open(url)`, `close()` and `stop()`. Only
 * one page has the focus at a time, so the files run one after another.
 */
export function launcherOf(name, start) {
  const urls = new Map();
  let driver;
  let page;
  return {
    name,
    // So that the runner's commands go through `getPage`.
    type: 'playwright',
    concurrency: 1,
    getPage: () => page,
    isActive: (id) => urls.has(id),
    getBrowserUrl: (id) => urls.get(id),
    async startSession(id, url) {
      driver ??= await start();
      page = pageOf(driver);
      urls.set(id, url);
      await driver.open(url);
    },
    async stopSession(id) {
      await driver.close();
      urls.delete(id);
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('To debug, run with --manual and open the address.')),
    stop: async () => driver?.stop(),
  };
}
