import { openLayer } from './layers.js';
import { all, listen } from '../element/watch.js';

export interface PresentOptions {
  readonly modal: boolean;
  /** The user asks to close it, with Escape or the platform's Back. */
  readonly dismiss: () => void;
  /** The browser has closed it without asking. */
  readonly closed: () => void;
}

/**
 * Keeps the page from scrolling until the returned function is called. It is an animation because that leaves the
 * page's attributes as they are, and several can overlap.
 */
function holdPage({ documentElement: root, body, defaultView }: Document): () => void {
  // The window takes its overflow from the body, unless the root has one.
  const owner = getComputedStyle(root).overflow === 'visible' ? body : root;
  const hasScrollbar = defaultView!.innerWidth > root.clientWidth;
  const holds = [owner.animate({ overflow: 'hidden' }, { fill: 'forwards' })];
  if (hasScrollbar) holds.push(root.animate({ scrollbarGutter: 'stable' }, { fill: 'forwards' }));
  for (const hold of holds) hold.persist();
  return () => holds.forEach((hold) => hold.cancel());
}

/** Shows a native dialog in the top layer and on the layer stack. Returns the function that hides it. */
export function present(dialog: HTMLDialogElement, { modal, dismiss, closed }: PresentOptions): () => void {
  const closeLayer = openLayer({ element: dialog, kind: 'dialog', dismiss });
  // Unlike `show()`, a popover escapes the clipping and transforms of its ancestors.
  dialog.popover = modal ? null : 'manual';
  if (modal) dialog.showModal();
  else dialog.showPopover();
  const releasePage = modal ? holdPage(dialog.ownerDocument) : undefined;
  return all(
    listen(dialog, 'cancel', (event) => {
      // A file input's `cancel` bubbles.
      if (event.target !== dialog || !event.cancelable) return;
      event.preventDefault();
      dismiss();
    }),
    // The event comes late, so it may be that of an earlier showing.
    listen(dialog, 'close', () => {
      if (modal && !dialog.open) closed();
    }),
    () => {
      if (modal) dialog.close();
      else dialog.popover = null;
      releasePage?.();
    },
    closeLayer,
  );
}
