import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { chevronRight } from '../../theme/lucide.js';
import { isRtl } from '../base/dom/dom.js';
import { renderGlyph } from '../base/element/icons.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import type { PlaceOptions } from '../base/overlay/placement.js';
import { property } from '../base/element/property.js';
import { descriptionOf, type Tip } from '../base/overlay/tooltips.js';
import { ItemElement } from '../base/overlay/menu/item-element.js';
import { checkItems, type MenuItems } from '../base/overlay/menu/items.js';
import { MenuList } from '../base/overlay/menu/menu-list.js';
import { listStyles } from '../base/overlay/menu/menu.styles.js';

/**
 * A menu. In a `<g-menu-bar>` it drops down from its `label`, and in any other menu it is a submenu. On its own it
 * stands open in the page.
 *
 * @tag g-menu
 * @slot - Items, separators and submenus.
 * @csspart menu - The list.
 * @csspart item - The native button that opens it.
 * @csspart icon - Its icon.
 * @csspart label - Its label.
 * @csspart arrow - The arrow of a submenu.
 * @cssstate open - It has been opened.
 * @cssstate disabled - It cannot be opened.
 */
export class GMenu extends ItemElement {
  static override styles = [...ItemElement.styles, listStyles];

  /**
   * Entries as data, shown after the content. A function is called at each opening; in a menu that stands open, when a
   * signal that it reads changes.
   */
  @property({ attribute: false, check: checkItems }) items?: MenuItems;

  /** Goes to the runs of the items that have none of their own. */
  @property({ attribute: false }) payload: unknown;

  /** @internal Its title shows the icon alone. */
  @property({ attribute: false }) iconOnly = false;

  readonly #list: MenuList = new MenuList(this, {
    kind: () => (this.owner ? 'popup' : 'inline'),
    parent: () => this.owner,
    payload: () => this.payload,
    place: () => ({ anchor: this.row!, opener: this.row!, ...this.#placement }),
  });

  /** @internal */
  override get submenu(): MenuList {
    return this.#list;
  }

  /** @internal */
  protected override get tip(): Tip {
    return this.#list.open ? {} : { text: this.tooltip, additional: this.held };
  }

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  /** Whether it has been opened, which one that stands in the page never has. Setting it calls `show()` or `close()`. Observable. */
  get open(): boolean {
    return this.#list.open;
  }
  set open(open: boolean) {
    if (open) this.show();
    else this.close();
  }

  /** Opens it at its first item, after the menus that it is in. It does nothing while it is disabled or hidden. */
  show(): void {
    const { owner } = this;
    if (!owner || this.unavailable || this.concealed) return;
    if (owner.isPopup) (owner.host as Partial<GMenu>).show?.();
    owner.makeRoomFor(this);
    if (!this.#list.canOpenAt(this)) return;
    this.focus({ preventScroll: true });
    this.#list.show('first');
  }

  /** Closes the menu and its submenus, and gives the focus back. */
  close(): void {
    this.#list.collapse();
  }

  override focus(options?: FocusOptions): void {
    if (this.row) super.focus(options);
    else this.#list.reachable[0]?.focus(options);
  }

  /** A submenu's first row lines up with its title. */
  get #placement(): PlaceOptions {
    if (this.owner?.isBar) return { distance: 2 };
    const { paddingTop, borderTopWidth } = getComputedStyle(this.#list.element);
    const skid = -parseFloat(paddingTop) - parseFloat(borderTopWidth);
    return { placement: isRtl(this) ? 'left-start' : 'right-start', distance: 2, skid, overlap: true };
  }

  #onClick({ detail }: MouseEvent): void {
    if (this.unavailable) return;
    const byPointer = detail > 0;
    if (byPointer && this.#list.open && !this.owner?.isPopup) return this.#list.finish();
    this.focus({ preventScroll: true });
    this.#list.show(byPointer ? 'list' : 'first');
  }

  protected override update(changes: PropertyValues): void {
    if (this.unavailable || this.concealed || !this.owner) this.#list.hide();
    this.setState('open', this.#list.open);
    if (changes.has('owner') && this.owner && !this.label) reportIfLasting(this, lacksLabel);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    return html`${this.owner ? this.#renderTitle(this.owner.isBar) : nothing}${this.#list.render(this.givenName(this.label) ?? this.label)}`;
  }

  #renderTitle(inBar: boolean): TemplateResult {
    return html`<button
      class=${inBar ? 'item in-bar' : 'item'}
      part="item"
      role="menuitem"
      tabindex=${this.tabStop ? 0 : -1}
      ?disabled=${this.disabled}
      aria-label=${this.givenName(this.label) ?? (this.iconOnly ? this.label : nothing)}
      aria-description=${descriptionOf(this, this.label) ?? nothing}
      aria-disabled=${(this.unavailable && !this.disabled) || nothing}
      aria-haspopup="menu"
      aria-expanded=${this.#list.open}
      aria-keyshortcuts=${inBar && this.mnemonic ? `Alt+${this.mnemonic.toUpperCase()}` : nothing}
      @click=${this.#onClick}
    >
      <span class="check"></span>${this.renderIcon()}<span class="label" part="label" ?hidden=${this.iconOnly}
        >${this.renderLabel()}</span
      >
      ${inBar ? nothing : renderGlyph(chevronRight, 'arrow')}
    </button>`;
  }
}

function lacksLabel(element: Element): UsageError | false {
  const { label, ariaLabel } = element as GMenu;
  return (
    !label && !ariaLabel && new UsageError('A submenu needs a "label". Items can go straight into the outer menu.')
  );
}

declare global {
  interface HTMLElementTagNameMap {
    'g-menu': GMenu;
  }
}
