import { autoUpdate, computePosition, flip, hide, offset, shift, size, type Placement } from '@floating-ui/dom';
import { isA } from '../../../core/windows.js';

/** An element, or a rectangle in the viewport such as the pointer's position. */
export type Anchor = Element | { getBoundingClientRect(): DOMRect; contextElement?: Element };

export interface PlaceOptions {
  /** `start` and `end` follow the text direction. The default is `bottom-start`. */
  readonly placement?: Placement;
  /** Pixels between anchor and popup. */
  readonly distance?: number;
  /** Pixels along the anchor's edge. */
  readonly skid?: number;
  /** Makes the popup at least as wide as the anchor. */
  readonly matchWidth?: boolean;
  /** Lets the popup cover the anchor where neither side has room. */
  readonly overlap?: boolean;
  /** Called each time that the popup has got its place and size. */
  readonly onPlaced?: () => void;
  /** Called when the anchor, which was in sight, has been scrolled out of its pane or out of the window. */
  readonly onOutOfSight?: () => void;
}

const VIEWPORT_MARGIN = 8;

/**
 * Keeps a shown popover beside its anchor and inside the viewport, through scrolling and resizing, until the returned
 * function is called. The room that it has is in `--_room-width` and `--_room-height`, for its own `max-*` rules.
 */
export function place(popup: HTMLElement, anchor: Anchor, options: PlaceOptions = {}): () => void {
  const { placement = 'bottom-start', distance = 4, skid = 0, matchWidth, overlap } = options;
  const set = (name: string, pixels: number) => popup.style.setProperty(name, `${pixels}px`);
  const padding = VIEWPORT_MARGIN;
  const middleware = [
    offset({ mainAxis: distance, alignmentAxis: skid }),
    flip({ padding, fallbackAxisSideDirection: /^(left|right)/.test(placement) ? 'end' : 'none' }),
    shift({ padding, crossAxis: overlap }),
    size({
      padding,
      apply({ availableWidth, availableHeight, rects }) {
        set('--_room-width', availableWidth);
        set('--_room-height', availableHeight);
        if (matchWidth) set('min-width', rects.reference.width);
      },
    }),
    hide(),
  ];
  let wasInSight = false;
  // It is measured in the corner, because near the far edge a popup that sizes to its content would be squeezed.
  set('left', 0);
  set('top', 0);
  return autoUpdate(anchor, popup, async () => {
    // An anchor that has gone measures as the page's corner.
    if (isA(anchor, Element) && !anchor.isConnected) return;
    // Capped to the room that it had, a popup that has grown would never look for more on the other side.
    const { scrollTop } = popup;
    popup.style.removeProperty('--_room-height');
    const { x, y, middlewareData } = await computePosition(anchor, popup, { strategy: 'fixed', placement, middleware });
    set('left', Math.round(x));
    set('top', Math.round(y));
    if (scrollTop) popup.scrollTop = scrollTop;
    options.onPlaced?.();
    const isInSight = !middlewareData.hide?.referenceHidden;
    if (wasInSight && !isInSight) options.onOutOfSight?.();
    wasInSight = isInSight;
  });
}
