import { pageLocale } from '../../core/locale.js';
import { translate, type Message } from '../../core/messages.js';
import { focusedElement } from '../base/dom.js';
import { modalAround } from '../base/layers.js';
import { regionStyles } from './toast.styles.js';
import type { GToast, ToastVariant } from './toast.js';

export interface ToastOptions {
  readonly heading?: Message | string;
  readonly variant?: ToastVariant;
  /** Milliseconds until it closes; 0 for never. The default is 6,000, and never for `danger`. */
  readonly duration?: number;
}

const MAX_TOASTS = 5;
const DEFAULT_DURATION_MS = 6000;
const CHECK_INTERVAL_MS = 100;

let region: HTMLElement | undefined;
let timer: ReturnType<typeof setInterval> | undefined;

function createRegion(): HTMLElement {
  const element = document.createElement('div');
  element.popover = 'manual';
  const root = element.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [regionStyles.styleSheet!];
  root.append(document.createElement('slot'));
  element.addEventListener('g-close', ({ target }) => (target as GToast).remove());
  return element;
}

/** Outside a modal dialog the toasts would be inert, so they follow the one in use, and leave when it closes. */
function keepInReach(element: HTMLElement): void {
  if (!element.childElementCount) {
    timer = void clearInterval(timer);
    return element.remove();
  }
  const home = modalAround(focusedElement()) ?? modalAround(element.parentElement ?? undefined) ?? document.body;
  if (element.parentNode !== home) home.append(element);
  if (!element.matches(':popover-open')) element.showPopover();
  timer ??= setInterval(keepInReach, CHECK_INTERVAL_MS, element);
}

/** Floats a notice in a corner of the page. It replaces one that says the same, and the oldest beyond five. */
export function toast(text: Message | string, options: ToastOptions = {}): GToast {
  const { heading = '', variant = 'info', duration = variant === 'danger' ? 0 : DEFAULT_DURATION_MS } = options;
  const element = Object.assign(document.createElement('g-toast'), {
    heading: translate(heading, pageLocale()),
    textContent: translate(text, pageLocale()),
    variant,
    duration,
  });
  region ??= createRegion();
  const others = [...region.children] as GToast[];
  others.find((other) => other.heading === element.heading && other.textContent === element.textContent)?.close();
  if (region.childElementCount >= MAX_TOASTS) others[0]!.close();
  region.append(element);
  keepInReach(region);
  return element;
}
