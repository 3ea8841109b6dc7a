import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { localeOf } from '../../../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../../../core/i18n/messages.js';
import { signal, untracked } from '../../../../core/signals.js';
import { windowOf } from '../../../../core/windows.js';
import { ChildrenController } from '../../element/children.js';
import { flatContains, focusedElement } from '../../dom/dom.js';
import { OverlayController, type OverlayOptions } from '../overlay.js';
import type { Anchor } from '../placement.js';
import { RovingFocus } from '../../dom/roving-focus.js';
import { listen } from '../../element/watch.js';
import type { ItemElement } from './item-element.js';
import { isHidden, isSeparator, tidySeparators } from './separators.js';
import { currentItems, resolveItems, type MenuEntry, type MenuItems } from './items.js';
import { MenuKeys } from './menu-keys.js';
import { MenuPointer } from './menu-pointer.js';
import { renderEntry } from './render-entry.js';

const messages = defineMessages('menu', { empty: 'No items' });

/** Where the focus goes when a menu opens. The list itself takes it after a click, so that no row looks chosen. */
export type Landing = 'first' | 'last' | 'list' | 'none';

export interface MenuListOptions {
  /** A popup shows when it is opened; the others stand in the page. */
  readonly kind: () => 'popup' | 'inline' | 'bar';
  /** The list in which the host is a row. */
  readonly parent?: () => MenuList | undefined;
  /** Where the popup goes, for a host that has a place for it. */
  readonly place?: () => OverlayOptions & { anchor: Anchor };
  readonly payload?: () => unknown;
  /** The user is done with this list and all below it. */
  readonly onFinish?: () => void;
  /** Brings a parked row back into a bar. */
  readonly unpark?: (row: ItemElement) => void;
}

/** The rows of a menu or a menu bar, from its host's content and `items`, and the popup that they show in. */
export class MenuList implements ReactiveController {
  readonly host: ReactiveElement & { items?: MenuItems };
  readonly #options: MenuListOptions;
  readonly #children: ChildrenController<HTMLElement>;
  readonly #overlay: OverlayController;
  readonly #keys = new MenuKeys(this);
  readonly #pointer = new MenuPointer(this);
  /** What an `items` function gave at the last opening. It outlasts the popup, since the picked item runs later. */
  readonly #generated = signal<readonly MenuEntry[]>([]);
  #landing: Landing = 'none';

  constructor(host: MenuList['host'], options: MenuListOptions) {
    this.host = host;
    this.#options = options;
    this.#children = new ChildrenController(host, 'g-menu-item, g-menu, g-separator');
    this.#overlay = new OverlayController(host);
    host.addController(this);
    new RovingFocus(host, {
      items: () => this.rows,
      reachable: isReachable,
      orientation: () => (this.isBar ? 'horizontal' : 'vertical'),
      onMove: (row) => this.#keys.moved(row),
    });
  }

  get isBar(): boolean {
    return this.#options.kind() === 'bar';
  }

  get isPopup(): boolean {
    return this.#options.kind() === 'popup';
  }

  /** Observable. */
  get open(): boolean {
    return this.#overlay.open;
  }

  get element(): HTMLElement {
    return this.host.renderRoot.querySelector('.list')!;
  }

  get parent(): MenuList | undefined {
    return this.#options.parent?.();
  }

  get root(): MenuList {
    return this.parent?.root ?? this;
  }

  /** For the runs of items that have none of their own. */
  get payload(): unknown {
    const own = this.#options.payload?.();
    return own === undefined ? this.parent?.payload : own;
  }

  /** Rows and separators, in order. */
  get children(): HTMLElement[] {
    return this.#children.all;
  }

  get rows(): ItemElement[] {
    return this.children.filter((child) => !isSeparator(child)) as ItemElement[];
  }

  /** The rows that can take the focus. */
  get reachable(): ItemElement[] {
    return this.rows.filter(isReachable);
  }

  /** Those, and the ones that can take it once the bar has made room for them. */
  get usable(): ItemElement[] {
    return this.rows.filter(isUsable);
  }

  /** The row whose submenu is open. */
  get expanded(): ItemElement | undefined {
    return this.rows.find((row) => row.submenu?.open);
  }

  /** The rows between the same two separators as `row`. */
  groupOf(row: ItemElement): HTMLElement[] {
    const { children } = this;
    const at = children.indexOf(row);
    const start = children.slice(0, at).findLastIndex(isSeparator) + 1;
    const end = children.findIndex((child, index) => index > at && isSeparator(child));
    return children.slice(start, end < 0 ? undefined : end);
  }

  /** The row that an event happened on or below. */
  rowOf(event: Event): ItemElement | undefined {
    const path = event.composedPath();
    return this.rows.find((row) => path.includes(row));
  }

  /** Whether an event happened in this very list, and not in a submenu. */
  owns(event: Event): boolean {
    const submenu = this.rowOf(event)?.submenu;
    return !submenu || !event.composedPath().includes(submenu.element);
  }

  /** Calls an `items` function afresh, and says whether there is anything to show. */
  refresh(): boolean {
    const { items } = this.host;
    const entries = untracked(() => resolveItems(this.host, items));
    if (typeof items === 'function') this.#generated.value = entries;
    const written = this.rows.filter((row) => row.getRootNode() !== this.host.renderRoot);
    return entries.some(Boolean) || !written.every(isHidden);
  }

  /** For a host's `show()`: whether it is rendered and closed, and the anchor can be seen. */
  canOpenAt(anchor: Element): boolean {
    return this.host.hasUpdated && !untracked(() => this.open) && anchor.checkVisibility();
  }

  /** Opens the popup in its host's place for it, unless it is open, and moves the focus. */
  show(landing: Landing): void {
    if (this.open) return this.#land(landing);
    this.parent?.expanded?.submenu?.hide();
    this.refresh();
    const { anchor, ...options } = this.#options.place!();
    this.showAt(anchor, options, landing);
  }

  showAt(anchor: Anchor, options: OverlayOptions, landing: Landing): void {
    // A press in a frame or another window is seen in no other way.
    const stop = listen(windowOf(this.host), 'blur', () => this.hide());
    const onClose = () => {
      stop();
      this.#pointer.cancel();
      this.#keys.reset();
    };
    this.#overlay.show(this.element, anchor, { ...options, onClose });
    this.element.scrollTop = 0;
    this.#land(landing);
  }

  hide(): void {
    this.#overlay.hide();
  }

  /** Closes every menu that this one belongs to, and gives the focus back. */
  finish(): void {
    this.root.collapse();
    this.root.#options.onFinish?.();
  }

  /** Closes the submenus, innermost first, and then this popup. */
  collapse(): void {
    this.expanded?.submenu?.collapse();
    this.hide();
  }

  /** To be called before a row gets the focus. */
  makeRoomFor(row: ItemElement): void {
    if (row.parked) this.#options.unpark?.(row);
  }

  /** Hides the separators that separate nothing. */
  tidy(): void {
    const shown = this.children.filter((child) => !(child as Partial<ItemElement>).parked);
    tidySeparators(shown, this.isBar);
  }

  hostUpdated(): void {
    const { rows, element } = this;
    for (const row of rows) row.owner = this;
    this.tidy();
    const faces = this.isBar ? [] : untracked(() => rows.filter((row) => !isHidden(row)).map((row) => row.face));
    // Marks and icons share a column, unless a row has both.
    element.style.setProperty('--_checks', faces.some((face) => face.checkable && face.icon) ? 'flex' : 'none');
    element.style.setProperty('--_pictures', faces.some((face) => face.checkable || face.icon) ? 'flex' : 'none');
    element.querySelector('.empty')?.toggleAttribute('hidden', !rows.every(isHidden));
    const lostFocus =
      !focusedElement(this.host) || rows.some((row) => !isReachable(row) && row.matches(':focus-within'));
    if (this.open && lostFocus) element.focus({ preventScroll: true });
  }

  hostDisconnected(): void {
    this.#pointer.cancel();
  }

  /** `last` follows the rows. */
  render(label: string, last: unknown = nothing): TemplateResult {
    const { host, isBar, isPopup } = this;
    const entries =
      isPopup && typeof host.items === 'function' ? this.#generated.value : currentItems(host, host.items);
    const empty = html`<div class="empty" role="menuitem" aria-disabled="true">
      ${translate(messages.empty(), localeOf(host))}
    </div>`;
    return html`<div
      class="list ${this.#options.kind()}"
      part=${isBar ? 'bar' : 'menu'}
      role=${isBar ? 'menubar' : 'menu'}
      aria-label=${label || nothing}
      popover=${isPopup ? 'manual' : nothing}
      tabindex=${isPopup ? -1 : nothing}
      @keydown=${this.#keys}
      @pointermove=${this.#pointer}
      @pointerleave=${this.#pointer}
      @focusin=${this.#onFocusIn}
      @focusout=${this.#onFocusOut}
      @contextmenu=${this.#onContextMenu}
    >
      <slot></slot>${entries.map(renderEntry)}${isPopup ? empty : last}
    </div>`;
  }

  #land(landing: Landing): void {
    this.#landing = landing;
    if (landing === 'none') return;
    this.element.focus({ preventScroll: true });
    if (landing !== 'list') void this.#landOnRow();
  }

  /** Rows from data take a few microtasks to appear, which is still before the next key. */
  async #landOnRow(): Promise<void> {
    do await Promise.all([this.host, ...this.rows].map((element) => element.updateComplete));
    while (this.open && [this.host, ...this.rows].some((element) => element.isUpdatePending));
    if (focusedElement(this.host) === this.element) this.reachable.at(this.#landing === 'last' ? -1 : 0)?.focus();
  }

  readonly #onFocusIn = (event: Event): void => {
    const { expanded } = this;
    if (expanded !== this.rowOf(event)) expanded?.submenu?.collapse();
  };

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (!this.parent && relatedTarget && !flatContains(this.host, relatedTarget)) this.collapse();
  };

  readonly #onContextMenu = (event: Event): void => {
    if (this.isPopup) event.preventDefault();
  };
}

function isUsable(row: ItemElement): boolean {
  return !row.disabled && !isHidden(row);
}

function isReachable(row: ItemElement): boolean {
  return isUsable(row) && !row.parked;
}
