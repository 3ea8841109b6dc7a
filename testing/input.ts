/** Real keys, mouse and touch, sent by the browser's driver. Each waits for the rendering that follows. */
import * as driver from '@web/test-runner-commands';
import { flatAncestors } from '../components/base/dom/dom.js';
import { outsideTime } from './clock.js';
import { isWebKit, pointer, settle } from './page.js';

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

/** WebKit's driver can press the right button, and never releases it. */
async function imitateRightClick(target) {
  const [clientX, clientY] = centreOf(target);
  let element = document.elementFromPoint(clientX, clientY);
  for (let inner; (inner = element.shadowRoot?.elementFromPoint(clientX, clientY)) && inner !== element;)
    element = inner;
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
