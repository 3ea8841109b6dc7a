/**
 * One gesture has one effect. A double click is one gesture, and so is a key that is held: the browser says so with a
 * click's `detail` and a key's `repeat`. The later clicks and repeats of a gesture are dropped before any element hears
 * them if the gesture has had its effect, or if they land on something that has taken the place of what was pressed.
 */
import { isTyping } from '../../../core/key-events.js';
import { shared } from '../../../core/shared.js';

const BUTTON = 'button, a, [role=option]';
const PRESSING_KEYS = ['Enter', ' ', 'Delete'];

const gesture = shared('gesture', () => ({
  /** What its first press was on, if that is a control of ours. */
  pressed: undefined as WeakRef<EventTarget> | undefined,
  isSpent: false,
}));

const isOurs = (target: unknown) => !!(target as Partial<Element> | undefined)?.localName?.startsWith('g-');

/** The button that is pressed, if it is a part of one of our elements, or stands in a dialog, which it may close. */
function buttonIn(path: readonly Partial<Element>[]): EventTarget | undefined {
  const button = path.find((target) => target.matches?.(BUTTON)) as Element | undefined;
  const isPart = isOurs((button?.getRootNode() as Partial<ShadowRoot> | undefined)?.host);
  return isPart || path.some(({ localName }) => localName === 'g-dialog') ? button : undefined;
}

function begin(pressed: EventTarget | undefined): void {
  gesture.pressed = pressed && new WeakRef(pressed);
  gesture.isSpent = false;
}

function isElsewhere(event: Event): boolean {
  return !!gesture.pressed && !event.composedPath().includes(gesture.pressed.deref()!);
}

function drop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function onMouse(event: MouseEvent): void {
  if (event.detail === 1 && event.type === 'mousedown') begin(buttonIn(event.composedPath() as Element[]));
  else if (event.detail > 1 && !event.button && (gesture.isSpent || isElsewhere(event))) drop(event);
}

function onKey(event: KeyboardEvent): void {
  if (!PRESSING_KEYS.includes(event.key)) return;
  const path = event.composedPath();
  if (!event.repeat) begin(path.some(isOurs) ? path[0] : undefined);
  else if (gesture.isSpent || (isElsewhere(event) && !isTyping(event))) drop(event);
}

/** Starts following the gestures in a window. Calling it again changes nothing. */
export function watchGestures(view: Window | null): void {
  for (const type of ['mousedown', 'click', 'dblclick'] as const) view?.addEventListener(type, onMouse, true);
  view?.addEventListener('keydown', onKey, true);
}

/** Says that the gesture under way has had its effect, so that the rest of it does nothing, even on the same control. */
export function spendGesture(): void {
  gesture.isSpent = true;
}
