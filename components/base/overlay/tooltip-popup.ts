/** The one tooltip popup of the page. */
import { html, nothing, render } from 'lit';
import { effect } from '../../../core/signals.js';
import { windowOf } from '../../../core/windows.js';
import { baseStyles } from '../../../theme/base.styles.js';
import { flatContains, focusedElement } from '../dom/dom.js';
import { adoptSheets, appendWithSheets } from '../dom/sheets.js';
import { modalAround, openLayer } from './layers.js';
import { place } from './placement.js';
import { styles } from './tooltip-popup.styles.js';
import { tipOf, trackTips, type Tip } from './tooltips.js';
import { all, listen } from '../element/watch.js';

const HOVER_DELAY_MS = 400;
const LONG_PRESS_MS = 500;
/** Time for the pointer to cross the gap on to the popup. */
const LEAVE_DELAY_MS = 120;
/** Within this time after one tooltip, the next shows at once. */
const WARM_MS = 300;
const CHECK_INTERVAL_MS = 60;

/** What brought the tooltip up, and so what keeps it there. */
type Cause = 'hover' | 'focus' | 'touch';

let popup: HTMLElement | undefined;
let shown: { anchor: Element; cause: Cause; cleanUp: () => void } | undefined;
let cancelPending: (() => void) | undefined;
let hiddenAt = -Infinity;

function createPopup(): HTMLElement {
  const element = document.createElement('div');
  element.popover = 'manual';
  element.role = 'tooltip';
  adoptSheets(element.attachShadow({ mode: 'open' }), baseStyles, styles);
  return element;
}

function renderTip({ text, shortcut, additional }: Tip) {
  const keys = shortcut ? html`<kbd>${shortcut}</kbd>` : nothing;
  return html`<div class="tip" part="tooltip">
    ${text || shortcut ? html`<div class="standard"><span>${text}</span>${keys}</div>` : nothing}${
      additional ? html`<div class="additional">${additional}</div>` : nothing
    }
  </div>`;
}

const isEmpty = ({ text, shortcut, additional }: Tip) => !text && !shortcut && !additional;
/** In a document with no doctype, such as a new window's, a bare `:hover` matches links only. */
const isHovered = (element: Element) => element.matches(':is(:hover)');
const hasKeyboardFocus = (anchor: Element) =>
  flatContains(anchor, focusedElement(anchor)) && focusedElement(anchor)!.matches(':focus-visible');

function hide(): void {
  cancelPending?.();
  if (shown) close(shown.anchor);
}

/** Polls, because an anchor that is disabled, hidden or removed sends no event to say so. */
function closeWhenOver(anchor: Element, cause: Cause, element: HTMLElement, tip: () => Tip): () => void {
  let wantedAt = performance.now();
  const timer = setInterval(() => {
    const wanted =
      cause === 'hover' ? isHovered(anchor) || isHovered(element) : cause === 'touch' || hasKeyboardFocus(anchor);
    if (wanted) wantedAt = performance.now();
    const patience = cause === 'hover' ? LEAVE_DELAY_MS : 0;
    const gone = !anchor.checkVisibility({ visibilityProperty: true }) || isEmpty(tip());
    if (gone || (!wanted && performance.now() - wantedAt >= patience)) close(anchor);
  }, CHECK_INTERVAL_MS);
  return () => clearInterval(timer);
}

/** Closes the tooltip of one anchor, and leaves alone the next one's, which may be waiting to show. */
function close(anchor: Element): void {
  if (shown?.anchor !== anchor) return;
  const { cleanUp } = shown;
  shown = undefined;
  cleanUp();
}

function show(anchor: Element, cause: Cause, tip = () => tipOf(anchor)): void {
  hide();
  // It would cover what the anchor has opened.
  if (!anchor.isConnected || isEmpty(tip()) || anchor.matches('[aria-haspopup=dialog][aria-expanded=true]')) return;
  popup ??= createPopup();
  const element = popup;
  const { colorScheme, direction } = getComputedStyle(anchor);
  Object.assign(element.style, { colorScheme, direction });
  // The popup goes into the anchor's modal dialog, outside which it would be inert.
  appendWithSheets(modalAround(anchor) ?? anchor.ownerDocument.body, element);
  const stopRendering = effect(() => {
    trackTips();
    render(renderTip(tip()), element.shadowRoot!);
  });
  // Below a row of a menu it would cover the next one.
  const beside = direction === 'rtl' ? 'left' : 'right';
  const inMenu = anchor.matches('g-menu-item, g-menu') && !anchor.shadowRoot?.querySelector('.in-bar');
  element.showPopover();
  const cleanUp = all(
    stopRendering,
    place(element, anchor, inMenu ? { placement: beside, distance: 10 } : { placement: 'bottom', distance: 6 }),
    closeWhenOver(anchor, cause, element, tip),
    () => element.remove(),
    openLayer({ element, opener: anchor, dismiss: () => close(anchor) }),
    // Once the user types or presses, the tip has done its job, unless it says why that is in vain.
    listen(anchor, 'keydown', () => {
      if (!tipOf(anchor).additional) close(anchor);
    }),
    () => {
      hiddenAt = performance.now();
    },
  );
  shown = { anchor, cause, cleanUp };
}

function showAfter(
  delay: number,
  anchor: Element,
  cause: Cause,
  stillWanted: () => boolean,
  cleanUp?: () => void,
): void {
  cancelPending?.();
  const timer = setTimeout(() => {
    if (stillWanted()) show(anchor, cause);
    else cancelPending?.();
  }, delay);
  cancelPending = all(
    () => clearTimeout(timer),
    cleanUp,
    () => {
      cancelPending = undefined;
    },
  );
}

function onTouch(anchor: Element, { timeStamp }: Event): void {
  const cancel = () => cancelPending?.();
  const stop = all(
    listen(windowOf(anchor), 'pointerup', cancel, { capture: true }),
    listen(windowOf(anchor), 'pointercancel', cancel, { capture: true }),
  );
  const delay = LONG_PRESS_MS - (performance.now() - timeStamp);
  showAfter(delay, anchor, 'touch', () => true, stop);
}

/** Shows an element's `title`, which a browser shows to a mouse alone. It goes when the element gets other content. */
export function showTitle(anchor: HTMLElement): void {
  const { title, textContent } = anchor;
  show(anchor, 'touch', () => (anchor.textContent === textContent ? { text: title } : {}));
}

/** Decides what an event on an anchor means for the tooltip. It may come late, so the page is asked afresh. */
export function approach(anchor: Element, event: Event): void {
  const touch = (event as PointerEvent).pointerType === 'touch';
  if (event.type === 'focusin') {
    if (hasKeyboardFocus(anchor) && !isShownInside(anchor)) show(anchor, 'focus');
  } else if (event.type === 'pointerdown') {
    if (anchor.matches(':state(disabled), :disabled, [aria-disabled=true]')) show(anchor, touch ? 'touch' : 'hover');
    else if (touch) onTouch(anchor, event);
    else hide();
  } else if (event.type === 'pointerup' || event.type === 'pointercancel') {
    // The finger may have lifted while this chunk was loading.
    if (touch) cancelPending?.();
  } else if (!touch && shown?.anchor !== anchor) {
    const warm = shown?.cause === 'hover' || performance.now() - hiddenAt < WARM_MS;
    showAfter(warm ? 0 : HOVER_DELAY_MS, anchor, 'hover', () => isHovered(anchor));
  }
}

/** Focus events bubble: the anchor nearest to the focus has answered first, and keeps the popup. */
function isShownInside(anchor: Element): boolean {
  return shown?.cause === 'focus' && flatContains(anchor, shown.anchor) && hasKeyboardFocus(shown.anchor);
}
