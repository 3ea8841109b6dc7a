/** The menu with which an element offers, to a single pointer, what is otherwise done by dragging. */
import { html, nothing, render, type TemplateResult } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { translate, type Message } from '../../../core/i18n/messages.js';
import type { Anchor } from './placement.js';

export { followAim } from './aim.js';

export interface OwnItem {
  readonly label: Message;
  readonly disabled?: boolean;
  run(): unknown;
}

export interface OwnMenu {
  readonly label: string;
  /** `null` is a separator. */
  readonly items: readonly (OwnItem | null)[];
  readonly anchor: Element;
  /** Where the pointer has asked for it, if it is to open there. */
  readonly point?: DOMPointReadOnly;
}

function renderItem(item: OwnItem | null, locale: string): TemplateResult {
  if (!item) return html`<g-separator></g-separator>`;
  return html`<g-menu-item
    label=${translate(item.label, locale)}
    ?disabled=${item.disabled}
    @click=${() => item.run()}
  ></g-menu-item>`;
}

function holderIn(root: ShadowRoot): HTMLElement {
  const holder = root.querySelector<HTMLElement>('.own-menu') ?? root.appendChild(document.createElement('div'));
  holder.className = 'own-menu';
  holder.style.display = 'contents';
  return holder;
}

/** Opens a menu in the host's shadow root. Whoever imports this has to register `g-context-menu`. */
export async function showOwnMenu(host: HTMLElement, { label, items, anchor, point }: OwnMenu): Promise<void> {
  const holder = holderIn(host.shadowRoot!);
  const rows = items.map((item) => renderItem(item, localeOf(host)));
  render(nothing, holder);
  render(html`<g-context-menu label=${label}>${rows}</g-context-menu>`, holder);
  const menu = holder.querySelector('g-context-menu')!;
  await menu.updateComplete;
  if (!menu.isConnected || !anchor.checkVisibility()) return;
  const place: Anchor = point
    ? { contextElement: anchor, getBoundingClientRect: () => new DOMRect(point.x, point.y) }
    : anchor;
  const byKey = !point && anchor.matches(':focus-visible');
  menu.list.showAt(place, { distance: 2, overlap: true }, byKey ? 'first' : 'list');
}
