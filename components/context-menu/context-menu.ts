import type { TemplateResult } from 'lit';
import { contextAt, type ContextAnswer, type ContextTarget } from '../base/overlay/context-target.js';
import { flatAncestors, flatContains, focusedElement } from '../base/dom/dom.js';
import type { Anchor } from '../base/overlay/placement.js';
import { property } from '../base/element/property.js';
import { followTarget } from '../base/element/target.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { checkItems, type MenuItems } from '../base/overlay/menu/items.js';
import { MenuList } from '../base/overlay/menu/menu-list.js';
import { listStyles } from '../base/overlay/menu/menu.styles.js';
import { styles } from './context-menu.styles.js';
import { onContextGesture, type Gesture } from '../base/overlay/context-gestures.js';

export interface ContextMenuEventDetail {
  /** The innermost element under the pointer, or the one with the focus. */
  readonly origin: Element;
  /** What the items would run with. */
  readonly payload: unknown;
}

/**
 * The menu that a right click, a long press, Shift+F10 or the Menu key opens on an element. While it is hidden or has
 * no items, the browser's own menu shows.
 *
 * @tag g-context-menu
 * @slot - Items, separators and submenus.
 * @fires g-context-menu - It is about to open. A listener may set `payload` and `items`, or cancel the event.
 * @csspart menu - The menu.
 * @cssstate open - It is open.
 */
export class GContextMenu extends VisibleElement {
  static override styles = [VisibleElement.styles, listStyles, styles];

  /** The id of the element that it belongs to. Without it, that is its parent. */
  @property() for = '';

  /** Its name for assistive technology. */
  @property({ text: true }) label = '';

  /** Entries as data, shown after the content. A function is called at each opening. */
  @property({ attribute: false, check: checkItems }) items?: MenuItems;

  /** Goes to the runs of the items that have none of their own, unless the target supplies one. */
  @property({ attribute: false }) payload: unknown;

  readonly #list = new MenuList(this, { kind: () => 'popup', payload: () => this.#payload });
  #target?: Element;
  #answer?: ContextAnswer | null;

  constructor() {
    super();
    followTarget(this, (target) => {
      this.#target = target;
      const stopListening = onContextGesture(target, (gesture) => this.#openOn(target, gesture));
      return () => {
        stopListening();
        this.#target = undefined;
        this.close();
      };
    });
  }

  /** Whether it is open. Setting it calls `show()` or `close()`. Observable. */
  get open(): boolean {
    return this.#list.open;
  }
  set open(open: boolean) {
    if (open) this.show();
    else this.close();
  }

  /** Opens it as the Menu key does: at the focus if that is in its element, or else at the element. */
  show(): void {
    const target = this.#target;
    if (!target || !this.#list.canOpenAt(target)) return;
    const focused = focusedElement(this);
    this.#openOn(target, { origin: flatContains(target, focused) ? focused! : target });
  }

  /** Closes the menu and its submenus, and gives the focus back. */
  close(): void {
    this.#list.collapse();
  }

  /** @internal For an element that opens a menu of its own. */
  get list(): MenuList {
    return this.#list;
  }

  get #payload(): unknown {
    return this.#answer?.payload === undefined ? this.payload : this.#answer.payload;
  }

  #openOn(target: Element & Partial<ContextTarget>, { origin, point }: Gesture): boolean {
    if (!this.hasUpdated || this.hidden || this.concealed) return false;
    // A gesture in an open menu bubbles up to here if that menu is inside the target.
    if ([...flatAncestors(origin)].some((element) => element.matches('[role=menu]:popover-open'))) return !point;
    this.#list.collapse();
    const answer = (this.#answer = target[contextAt]?.({ origin, keyboard: !point }));
    if (answer === null) return false;
    if (!this.emit('g-context-menu', { origin, payload: this.#payload }, { cancelable: true })) return false;
    if (!this.#list.refresh()) return false;
    const anchor = point ? pointOn(target, point) : (answer?.anchor ?? origin);
    this.#list.showAt(anchor, { distance: 2, skid: point ? 2 : 0, overlap: true }, point ? 'list' : 'first');
    return true;
  }

  /** @internal Disabled, it does not open. */
  protected override get concealed(): boolean {
    return super.concealed || !this.holds(this.enabledWhen);
  }

  protected override willUpdate(): void {
    if (this.concealed) this.#list.collapse();
    this.setState('open', this.#list.open);
  }

  protected override render(): TemplateResult {
    return this.#list.render(this.label || (this.givenName('') ?? ''));
  }
}

/** A point that moves with `target` when the page scrolls. */
function pointOn(target: Element, { x, y }: DOMPointReadOnly): Anchor {
  const start = target.getBoundingClientRect();
  return {
    contextElement: target,
    getBoundingClientRect() {
      const now = target.getBoundingClientRect();
      return new DOMRect(x + now.x - start.x, y + now.y - start.y);
    },
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'g-context-menu': GContextMenu;
  }
  interface GlobalEventHandlersEventMap {
    'g-context-menu': CustomEvent<ContextMenuEventDetail>;
  }
}
