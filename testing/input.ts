/** Real keys, mouse and touch, sent by the browser's driver. Each waits for the rendering that follows. */
import * as driver from '@web/test-runner-commands';
import { flatAncestors, focusedElement } from '../components/base/dom/dom.js';
import { outsideTime } from './clock.js';
import { isChromium, isWebKit, pointer, settle } from './page.js';

const sendKeys = (keys) => outsideTime(() => driver.sendKeys(keys));
const sendMouse = (action) => outsideTime(() => driver.sendMouse(action));
const executeServerCommand = (name, payload) => outsideTime(() => driver.executeServerCommand(name, payload));

/** Presses keys one after another: `press('Tab', 'Shift+ArrowDown')`. */
export async function press(...keys) {
  for (const key of keys) {
    await sendKeys({ press: key });
    await settle();
  }
}

/** WebKit's driver ignores a key that is down already. */
function imitateRepeat(name) {
  const target = focusedElement() ?? document.body;
  const init = { key: name === 'Space' ? ' ' : name, repeat: true, bubbles: true, composed: true, cancelable: true };
  if (target.dispatchEvent(new KeyboardEvent('keydown', init)) && name === 'Enter' && target.matches('button')) {
    target.click();
  }
}

/** Holds a key down for two repeats. */
export async function holdKey(key) {
  for (let count = 0; count < 3; count++) {
    if (count && isWebKit) imitateRepeat(key);
    else await sendKeys({ down: key });
    await settle();
  }
  await sendKeys({ up: key });
  await settle();
}

export async function type(text) {
  await sendKeys({ type: text });
  await settle();
}

/** The centre of an element; an `[x, y]` is itself. */
export function centreOf(target) {
  if (Array.isArray(target)) return target.map(Math.round);
  const { x, y, width, height } = target.getBoundingClientRect();
  if (!width && !height) throw new Error(`<${target.localName}> is not shown`);
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

async function mouse(action) {
  pointer.moved = true;
  await sendMouse(action);
  await settle();
}

export const hover = (target) => mouse({ type: 'move', position: centreOf(target) });
export const mouseDown = () => mouse({ type: 'down' });
export const mouseUp = () => mouse({ type: 'up' });

function elementAt(x, y) {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) element = inner;
  return element;
}

/** WebKit's driver can press the right button, and never releases it. */
async function imitateRightClick(target) {
  const [clientX, clientY] = centreOf(target);
  const element = elementAt(clientX, clientY);
  await hover(target);
  const init = { clientX, clientY, button: 2, pointerType: 'mouse', bubbles: true, composed: true, cancelable: true };
  element.dispatchEvent(new PointerEvent('pointerdown', { ...init, buttons: 2 }));
  if (element.dispatchEvent(new MouseEvent('mousedown', { ...init, buttons: 2 })))
    [...flatAncestors(element)].find((each) => each.matches('[tabindex], button, input'))?.focus();
  element.dispatchEvent(new PointerEvent('contextmenu', { ...init, buttons: 2 }));
  element.dispatchEvent(new PointerEvent('pointerup', init));
  await settle();
}

/** `holding` is a modifier such as `Shift`; `button` may be `right`. */
export async function click(target, { button = 'left', holding } = {}) {
  if (isWebKit && button === 'right') return imitateRightClick(target);
  if (holding) await sendKeys({ down: holding });
  await mouse({ type: 'click', position: centreOf(target), button });
  if (holding) await sendKeys({ up: holding });
}

export async function doubleClick(target) {
  pointer.moved = true;
  await executeServerCommand('double-click', centreOf(target));
  await settle();
}

/**
 * A double click whose second half lands on whatever the page shows after the first. Only Chromium's driver can wait
 * in between and still have the two counted as a pair, so elsewhere the second is imitated.
 */
export async function slowDoubleClick(target) {
  const [x, y] = centreOf(target);
  await click([x, y]);
  if (isChromium) {
    for (const type of ['mousePressed', 'mouseReleased'])
      await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 2 });
    return;
  }
  const element = elementAt(x, y);
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'])
    element.dispatchEvent(new MouseEvent(type, { detail: 2, bubbles: true, composed: true, cancelable: true }));
  await settle();
}

export async function drag(from, to) {
  const [start, end] = [centreOf(from), centreOf(to)];
  await hover(start);
  await mouseDown();
  await hover([(start[0] + end[0]) / 2, (start[1] + end[1]) / 2]);
  await hover(end);
  await mouseUp();
}

/** Sends a command of the DevTools protocol, for touch and IME input. Chromium only. */
export async function devtools(method, params) {
  await executeServerCommand('devtools', { method, params });
  await settle();
}

/** Puts a finger down, waits for `during`, and lifts it. Chromium only. */
export async function touch(target, during = () => {}) {
  const [x, y] = centreOf(target);
  await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  try {
    await during();
  } finally {
    await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
}
