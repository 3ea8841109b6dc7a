import { openLayer } from './layers.js';
import { all, listen } from '../element/watch.js';

export interface PresentOptions {
  readonly modal: boolean;
  /** The user asks to close it, with Escape or the platform's Back. */
  readonly dismiss: () => void;
  /** The browser has closed it without asking. */
  readonly closed: () => void;
}

/** Shows a native dialog in the top layer and on the layer stack. Returns the function that hides it. */
export function present(dialog: HTMLDialogElement, { modal, dismiss, closed }: PresentOptions): () => void {
  const closeLayer = openLayer({ element: dialog, kind: 'dialog', dismiss });
  // Unlike `show()`, a popover escapes the clipping and transforms of its ancestors.
  dialog.popover = modal ? null : 'manual';
  if (modal) dialog.showModal();
  else dialog.showPopover();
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
    },
    closeLayer,
  );
}
