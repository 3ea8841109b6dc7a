import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { signal } from '../../../core/signals.js';
import { flatContains, focusedElement } from '../dom/dom.js';
import { openLayer, type LayerOptions } from './layers.js';
import { place, type Anchor, type PlaceOptions } from './placement.js';

export interface OverlayOptions extends Omit<PlaceOptions, 'onPlaced'>, Pick<LayerOptions, 'opener'> {
  /** Called after the popup has closed, for whatever reason. */
  readonly onClose?: () => void;
}

/** Scrolls a popup that is too large for the window to what has the focus in it. */
export function revealFocusIn(popup: Element): void {
  const focused = focusedElement(popup);
  if (focused !== popup && flatContains(popup, focused)) focused!.scrollIntoView({ block: 'nearest' });
}

/** Shows an element with `popover="manual"` beside an anchor, as a layer. It closes when the host is removed, and when the anchor is scrolled out of sight. */
export class OverlayController implements ReactiveController {
  readonly #close = signal<() => void>();

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  /** Observable. */
  get open(): boolean {
    return !!this.#close.value;
  }

  show(popup: HTMLElement, anchor: Anchor, options: OverlayOptions = {}): void {
    this.hide();
    const closeLayer = openLayer({ element: popup, opener: options.opener, dismiss: () => this.hide() });
    popup.showPopover();
    let height: number | undefined;
    // Something may get the focus before the popup has been cut down to its room.
    const onPlaced = () => {
      if (popup.clientHeight !== height) revealFocusIn(popup);
      height = popup.clientHeight;
    };
    const stopPlacing = place(popup, anchor, { onPlaced, onOutOfSight: () => this.hide(), ...options });
    this.#close.value = () => {
      stopPlacing();
      // It would throw in a window that has closed.
      if (popup.ownerDocument.defaultView && popup.matches(':popover-open')) popup.hidePopover();
      closeLayer();
      options.onClose?.();
    };
  }

  hide(): void {
    const close = this.#close.peek();
    this.#close.value = undefined;
    close?.();
  }

  hostDisconnected(): void {
    this.hide();
  }
}
