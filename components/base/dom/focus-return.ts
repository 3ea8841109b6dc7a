import type { ReactiveElement } from 'lit';
import { isA, windowOf } from '../../../core/windows.js';
import { flatContains, focusedElement } from './dom.js';
import { listen, whileConnected } from '../element/watch.js';
import { tabStopsIn } from './tab-stops.js';

/** The tab stops after the host, and then those before it, each nearest first. */
function neighboursOf(host: Element): HTMLElement[] {
  const stops = [...tabStopsIn(host.ownerDocument.body)];
  const first = stops.findIndex((stop) => flatContains(host, stop));
  return [...stops.slice(first + 1), ...stops.slice(0, Math.max(first, 0)).reverse()].filter(
    (stop) => !flatContains(host, stop),
  );
}

/**
 * For a host that hides itself and is no layer. Call the returned function before it does. That sends its focus back to
 * where it came from, or failing that to the nearest tab stop.
 */
export function focusReturn(host: ReactiveElement): () => void {
  let cameFrom: WeakRef<HTMLElement> | undefined;
  const remember = (target: unknown) => {
    if (isA(target, HTMLElement) && !flatContains(host, target)) cameFrom = new WeakRef(target);
  };
  // `relatedTarget` stops at a shadow host, while the window misses a move within one shadow root.
  whileConnected(host, () =>
    listen(windowOf(host), 'focusout', (event) => remember(event.composedPath()[0]), { capture: true }),
  );
  host.addEventListener('focusin', ({ relatedTarget }) => {
    if (!flatContains(relatedTarget as Element, cameFrom?.deref())) remember(relatedTarget);
  });
  return () => {
    const hasFocus = () => flatContains(host, focusedElement(host));
    if (!hasFocus()) return;
    // After a click the page stays where the user has scrolled it.
    const options = { preventScroll: !focusedElement(host)!.matches(':focus-visible') };
    cameFrom?.deref()?.focus(options);
    if (!hasFocus()) return;
    for (const stop of neighboursOf(host)) if (hasFocus()) stop.focus(options);
  };
}
