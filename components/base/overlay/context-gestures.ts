import { isA, windowOf } from '../../../core/windows.js';
import { isFreeKey } from '../dom/keys.js';
import { all, listen } from '../element/watch.js';

const LONG_PRESS_MS = 500;
/** Pixels that a finger may drift and still be pressing. */
const DRIFT = 10;

export interface Gesture {
  /** The innermost element under the pointer, or the one with the focus. */
  readonly origin: Element;
  /** In the viewport. The keyboard has none. */
  readonly point?: DOMPointReadOnly;
}

/** Presses that have opened a menu. Of nested targets, the inner one's timer is the first to end. */
const answered = new WeakSet<Event>();

const originOf = (event: Event) => event.composedPath().find((node) => isA(node, Element))!;
const gestureOf = (event: MouseEvent) => ({
  origin: originOf(event),
  point: new DOMPointReadOnly(event.clientX, event.clientY),
});

/**
 * Calls `open` for each right click, long press, Shift+F10 and Menu key on `target`, until the returned function is
 * called. Where `open` returns false, the gesture is left to an outer target or to the browser.
 */
export function onContextGesture(target: Element, open: (gesture: Gesture) => boolean): () => void {
  let endPress: (() => void) | undefined;
  let press: Event | undefined;

  const onPress = (event: PointerEvent) => {
    endPress?.();
    if (event.pointerType === 'mouse' || !event.isPrimary) return;
    press = event;
    const gesture = gestureOf(event);
    // iOS sends no `contextmenu` for a long press, so it is timed here.
    const timer = setTimeout(() => {
      if (!answered.has(event) && open(gesture)) answered.add(event);
    }, LONG_PRESS_MS);
    const onMove = ({ x, y }: PointerEvent) => {
      if (Math.hypot(x - event.x, y - event.y) > DRIFT) clearTimeout(timer);
    };
    const onLift = (lift: Event) => {
      // The click that follows would take the focus from the menu, or pick the item under the finger.
      if (answered.has(event) && lift.cancelable) lift.preventDefault();
      endPress?.();
    };
    const view = windowOf(target);
    endPress = all(
      () => clearTimeout(timer),
      listen(view, 'pointermove', onMove, { capture: true }),
      listen(view, 'pointerup', () => clearTimeout(timer), { capture: true }),
      listen(view, 'pointercancel', () => endPress?.(), { capture: true }),
      listen(view, 'touchend', onLift, { capture: true, passive: false }),
      () => {
        endPress = undefined;
        press = undefined;
      },
    );
  };

  const onContextMenu = (event: MouseEvent) => {
    if (event.defaultPrevented) return;
    if (!(press && answered.has(press)) && !open(gestureOf(event))) return;
    event.preventDefault();
    if (press) answered.add(press);
  };

  const onKey = (event: KeyboardEvent) => {
    const asked = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (!asked || !isFreeKey(event) || event.ctrlKey || event.altKey || event.metaKey) return;
    if (open({ origin: originOf(event) })) event.preventDefault();
  };

  return all(
    listen(target, 'pointerdown', onPress),
    listen(target, 'contextmenu', onContextMenu),
    listen(target, 'keydown', onKey),
    () => endPress?.(),
  );
}
