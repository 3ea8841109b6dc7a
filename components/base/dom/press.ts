/** Timing work round a click: after its button is up, or after its listeners have run. */
import { listenInEveryWindow, windowOf } from '../../../core/windows.js';

let waiting: (() => void)[] | undefined;

function onPress(): void {
  waiting ??= [];
}

function onRelease(): void {
  const work = waiting;
  waiting = undefined;
  work?.forEach((run) => run());
}

/** Starts following the mouse button, for `afterPress`. */
export function watchPresses(): void {
  listenInEveryWindow('mousedown', onPress, true);
  // A drag, a menu or a native picker swallows the release.
  for (const type of ['mouseup', 'dragend', 'contextmenu', 'keydown']) listenInEveryWindow(type, onRelease, true);
}

/** Runs work that shifts the layout: at once, or when the mouse button is up, so that the click still finds its target. */
export function afterPress(work: () => void): void {
  if (waiting) waiting.push(work);
  else work();
}

/**
 * Does `act` as the browser does a click's default action: after every listener, unless one has cancelled the event.
 * One that only stops the event leaves it to a timer.
 */
export function afterListeners(event: Event, act: () => void): void {
  const view = windowOf(event.target as Element);
  const conclude = (seen: Event) => {
    if (seen !== event) return;
    view.removeEventListener(event.type, conclude);
    clearTimeout(timer);
    if (!event.defaultPrevented) act();
  };
  const timer = setTimeout(conclude, 0, event);
  view.addEventListener(event.type, conclude);
}
