import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { chevronDown } from '../../theme/lucide.js';
import { ControlElement } from '../base/element/control-element.js';
import { flatAncestors } from '../base/dom/dom.js';
import { gives } from '../base/element/expressions/gives.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { isFreeKey } from '../base/dom/keys.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { descriptionOf, type Tip } from '../base/overlay/tooltips.js';
import { styles as buttonStyles } from '../base/actions/button.styles.js';
import { checkItems, type MenuItems } from '../base/overlay/menu/items.js';
import { MenuList, type Landing } from '../base/overlay/menu/menu-list.js';
import { listStyles } from '../base/overlay/menu/menu.styles.js';
import { styles } from './menu-button.styles.js';

/**
 * A button that opens a menu. Enter, Space and the down arrow open it at the first item, the up arrow at the last.
 *
 * @tag g-menu-button
 * @slot - The menu's items, separators and submenus.
 * @csspart button - The native button.
 * @csspart icon - The icon.
 * @csspart label - The label.
 * @csspart arrow - The arrow after the label.
 * @csspart menu - The menu.
 * @cssstate open - The menu is open.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GMenuButton extends ControlElement {
  static override styles = [ControlElement.styles, buttonStyles, listStyles, styles];

  /** The label of the button, and the name of the menu. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** Shows the icon alone. The label becomes the tooltip, and is still the button's name. */
  @property({ type: Boolean, attribute: 'icon-only' }) iconOnly = false;

  /** How much attention it asks for. */
  @property({ oneOf: ['default', 'primary', 'quiet', 'danger'] })
  variant: 'default' | 'primary' | 'quiet' | 'danger' = 'default';

  /** An expression that gives `variant`. */
  @property({ attribute: 'variant-from', onChange: gives('variant') }) variantFrom = '';

  /** Its height, relative to other controls. */
  @property({ oneOf: ['small', 'medium', 'large'] }) size: 'small' | 'medium' | 'large' = 'medium';

  /** Entries as data, shown after the content. A function is called at each opening. */
  @property({ attribute: false, check: checkItems }) items?: MenuItems;

  /** Goes to the runs of the items that have none of their own. */
  @property({ attribute: false }) payload: unknown;

  /** @internal False while a toolbar keeps it out of the tab order. */
  @property({ attribute: false }) tabStop = true;

  /** @internal */
  readonly submenu: MenuList = new MenuList(this, {
    kind: () => 'popup',
    place: () => ({ anchor: this.#button, opener: this.#button }),
    payload: () => this.payload,
  });

  /** @internal The menu is inside the host, and a pointer there is not asking about the button. */
  protected override get tip(): Tip {
    return this.submenu.open ? {} : { text: this.tooltip || (this.iconOnly ? this.#name : ''), additional: this.held };
  }

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  /** Whether the menu is open. Setting it calls `show()` or `close()`. Observable. */
  get open(): boolean {
    return this.submenu.open;
  }
  set open(open: boolean) {
    if (open) this.show();
    else this.close();
  }

  /** Opens the menu at its first item, unless the button is disabled or cannot be seen. */
  show(): void {
    if (this.submenu.canOpenAt(this)) this.#show('first');
  }

  /** Closes the menu and its submenus, and gives the focus back. */
  close(): void {
    this.submenu.collapse();
  }

  get #name(): string {
    return this.givenName(this.label) ?? this.label;
  }

  get #button(): HTMLElement {
    return this.renderRoot.querySelector('.button')!;
  }

  #show(landing: Landing): void {
    if (this.unavailable) return;
    // Safari does not focus a button that is clicked, and the focus has to have a place to return to.
    this.#button.focus({ preventScroll: true });
    this.submenu.show(landing);
  }

  #onClick({ detail }: MouseEvent): void {
    if (this.submenu.open) this.submenu.finish();
    else this.#show(detail ? 'list' : 'first');
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || !/^Arrow(Up|Down)$/.test(event.key)) return;
    // A vertical toolbar moves with these keys.
    if ([...flatAncestors(this)].some((element) => element.matches('[role=toolbar][aria-orientation=vertical]')))
      return;
    event.preventDefault();
    this.#show(event.key === 'ArrowUp' ? 'last' : 'first');
  }

  protected override firstUpdated(): void {
    if (!this.#name)
      reportIfLasting(this, () => !this.#name && new UsageError('It needs a "label". Its content is the menu.'));
  }

  protected override update(changes: PropertyValues): void {
    if (this.unavailable || this.concealed) this.submenu.collapse();
    this.setState('open', this.submenu.open);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const iconOnly = this.iconOnly && this.icon;
    return html`<button
        class="button ${this.variant} ${this.size}${iconOnly ? ' icon-only' : ''}"
        part="button"
        tabindex=${this.tabStop ? nothing : -1}
        ?disabled=${this.nativelyDisabled}
        aria-label=${this.givenName(this.label) ?? nothing}
        aria-description=${this.fullDescription(descriptionOf(this, this.#name)) ?? nothing}
        aria-disabled=${(this.unavailable && !this.nativelyDisabled) || nothing}
        aria-haspopup="menu"
        aria-expanded=${this.submenu.open}
        @click=${this.#onClick}
        @keydown=${this.#onKey}
      >
        ${renderIcon(this, this.icon)}<span class="label" part="label">${this.label}</span>
        ${iconOnly ? nothing : renderGlyph(chevronDown, 'arrow')}</button
      >${this.submenu.render(this.#name)}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-menu-button': GMenuButton;
  }
}
