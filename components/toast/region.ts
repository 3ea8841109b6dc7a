import type { Action } from '../../actions/action.js';
import { page } from '../../actions/page.js';
import { scopeAround } from '../../actions/scope.js';
import { unknownName } from '../../core/diagnostics.js';
import { pageLocale } from '../../core/i18n/locale.js';
import { translate, type Message } from '../../core/i18n/messages.js';
import { untracked } from '../../core/signals.js';
import { listenInEveryWindow, windowInUse, windowOf } from '../../core/windows.js';
import { standInScope } from '../base/actions/action-controller.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { isFreeKey } from '../base/dom/keys.js';
import { adoptSheet, appendWithSheets } from '../base/dom/sheets.js';
import { modalAround } from '../base/overlay/layers.js';
import { avoidFocus, avoidFooter, stopAvoiding } from './avoid-focus.js';
import { regionStyles } from './toast.styles.js';
import type { NoticeVariant } from '../base/element/variants.js';
import type { GToast } from './toast.js';

export interface ToastOptions {
  readonly heading?: Message | string;
  readonly variant?: NoticeVariant;
  /** Milliseconds until it closes; 0 for never. The default is 6,000, or 12,000 with an action, and never for `danger`. */
  readonly duration?: number;
  /** An action to offer, or its name, which is looked up at once and throws if it is unknown. */
  readonly action?: string | Action<never>;
  /** Goes to the action's run. */
  readonly payload?: unknown;
  /** The name is looked up in the scope around this: pass a run's `source`. Defaults to the focused element. */
  readonly source?: EventTarget;
}

const MAX_TOASTS = 5;
const DEFAULT_DURATION_MS = 6000;
const ACTION_DURATION_MS = 12_000;
const CHECK_INTERVAL_MS = 100;

let region: HTMLElement | undefined;
let timer: ReturnType<typeof setInterval> | undefined;

function createRegion(): HTMLElement {
  const element = document.createElement('div');
  element.popover = 'manual';
  const root = element.attachShadow({ mode: 'open' });
  adoptSheet(root, regionStyles);
  root.append(document.createElement('slot'));
  element.addEventListener('g-close', (event) => {
    // Further up, it would look like the closing of the dialog that the toasts are in.
    if (element.parentNode !== element.ownerDocument.body) event.stopPropagation();
    (event.target as GToast).remove();
  });
  listenInEveryWindow('keydown', (event: KeyboardEvent) => focusOnF6(element, event));
  // What stays in a window that closes loses its listeners.
  listenInEveryWindow('pagehide', ({ currentTarget }) => {
    if (currentTarget === windowOf(element)) keepInReach(element, document);
  });
  return element;
}

/** F6 goes to the newest toast, and from there to the older ones. */
function focusOnF6(element: HTMLElement, event: KeyboardEvent): void {
  if (event.key !== 'F6' || event.ctrlKey || event.altKey || event.metaKey || !isFreeKey(event)) return;
  const toasts = [...element.children].reverse() as GToast[];
  const next = toasts[toasts.findIndex((toast) => flatContains(toast, focusedElement())) + 1];
  // After the last one, the key is the browser's again.
  if (!next) return;
  event.preventDefault();
  next.focus();
}

function resolveAction({ action, source = focusedElement() }: ToastOptions): Action<never> | undefined {
  if (typeof action !== 'string') return action;
  const scope = scopeAround(source) ?? page.root.value;
  if (!scope) throw unknownName('action', action, []);
  return scope.get(action);
}

/** The toasts follow the user from window to window, and into a modal dialog, outside which they would be inert. */
function keepInReach(element: HTMLElement, page = windowInUse().document): void {
  if (!element.childElementCount) {
    timer = void clearInterval(timer);
    stopAvoiding(element);
    return element.remove();
  }
  const { body } = page;
  const parent = element.ownerDocument === page ? element.parentElement : null;
  const home = modalAround(focusedElement(body)) ?? modalAround(parent ?? undefined) ?? body;
  if (element.parentNode !== home) appendWithSheets(home, element);
  if (!element.matches(':popover-open')) element.showPopover();
  avoidFooter(element);
  avoidFocus(element);
  timer ??= setInterval(keepInReach, CHECK_INTERVAL_MS, element);
}

/**
 * Floats a notice in a corner of the page. It replaces one that says the same, and the oldest beyond five. F6 moves the
 * focus to it, and Escape closes it and moves the focus back.
 */
export function toast(text: Message | string, options: ToastOptions = {}): GToast {
  const action = untracked(() => resolveAction(options));
  const usualDuration = action ? ACTION_DURATION_MS : DEFAULT_DURATION_MS;
  const { heading = '', variant = 'info', duration = variant === 'danger' ? 0 : usualDuration, payload } = options;
  const element = Object.assign(document.createElement('g-toast'), {
    heading: translate(heading, pageLocale()),
    textContent: translate(text, pageLocale()),
    variant,
    duration,
    payload,
    floating: true,
  });
  if (action) {
    element.action = action.name;
    standInScope(element, action.repository);
  }
  float(element);
  return element;
}

/** Puts a toast in the corner, in the place of one that says the same. */
export function float(element: GToast): void {
  region ??= createRegion();
  const others = [...region.children] as GToast[];
  others.find((other) => other.heading === element.heading && other.textContent === element.textContent)?.close();
  if (region.childElementCount >= MAX_TOASTS) others[0]!.close();
  region.append(element);
  keepInReach(region);
  // A region that has been cut down to its room shows the newest.
  void element.updateComplete.then(() => region!.scrollTo(0, region!.scrollHeight));
}
