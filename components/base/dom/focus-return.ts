import type { ReactiveElement } from 'lit';
import { isA, windowOf } from '../../../core/windows.js';
import { flatContains, focusedElement } from './dom.js';
import { listen, whileConnected } from '../element/watch.js';

/** For a host that hides itself and is no layer. The returned function sends its focus back to where it came from. */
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
    if (flatContains(host, focusedElement(host))) cameFrom?.deref()?.focus();
  };
}
