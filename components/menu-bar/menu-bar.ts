import { html, nothing, type TemplateResult } from 'lit';
import { windowOf } from '../../core/windows.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { isFreeKey } from '../base/dom/keys.js';
import { accessLetters, isInReach } from '../base/dom/mnemonic.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { listen, whileConnected } from '../base/element/watch.js';
import { checkItems, type MenuItems } from '../base/overlay/menu/items.js';
import { pickByMnemonic, rowsWithMnemonic } from '../base/overlay/menu/menu-keys.js';
import { MenuList } from '../base/overlay/menu/menu-list.js';
import { moreLabel } from '../base/overlay/menu/more.js';
import { entriesFor } from '../base/overlay/menu/stand-ins.js';
import { BarOverflow } from './bar-overflow.js';
import { styles } from './menu-bar.styles.js';

/**
 * A row of menus, as in a desktop application. It is one tab stop, and Alt with a menu's `mnemonic` opens that menu
 * from anywhere. Used by mouse or with Alt, it only borrows the focus: picking an item gives it back. Menus that
 * have no room go into a More menu, the last first.
 *
 * @tag g-menu-bar
 * @slot - Menus, and items that need none.
 * @csspart bar - The row.
 * @csspart more - The menu for what has no room.
 * @cssstate overflowing - Some menus are in it.
 */
export class GMenuBar extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** Its name for assistive technology. */
  @property({ text: true }) label = '';

  /** Menus as data, shown after the content. A function is called again when a signal that it reads changes. */
  @property({ attribute: false, check: checkItems }) items?: MenuItems;

  readonly #list: MenuList = new MenuList(this, {
    kind: () => 'bar',
    onFinish: () => this.#returnFocus(),
    unpark: (row) => this.#overflow.layOut(row),
  });
  readonly #overflow = new BarOverflow(this, this.#list);
  /** What had the focus before the bar borrowed it. */
  #lender?: HTMLElement;

  constructor() {
    super();
    this.addEventListener('pointerdown', () => this.#borrowFocus());
    this.addEventListener('keydown', this.#onEscape);
    this.addEventListener('focusout', ({ relatedTarget }) => {
      // Closing a popup loses the focus for a moment, with no related target.
      if (relatedTarget && !flatContains(this, relatedTarget)) this.#lender = undefined;
    });
    whileConnected(this, () => listen(windowOf(this), 'keydown', (event) => this.#onAccessKey(event)));
  }

  override focus(options?: FocusOptions): void {
    this.#list.reachable.find((row) => row.tabStop)?.focus(options);
  }

  #borrowFocus(): void {
    const focused = focusedElement(this);
    if (!flatContains(this, focused)) this.#lender = focused;
  }

  #returnFocus(): void {
    this.#lender?.focus({ preventScroll: true });
    this.#lender = undefined;
  }

  #onEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !isFreeKey(event) || !this.#lender) return;
    event.preventDefault();
    this.#returnFocus();
  }

  #onAccessKey(event: KeyboardEvent): void {
    const letter = accessLetters(event).find((candidate) => rowsWithMnemonic(this.#list, candidate).length);
    if (!letter || !isInReach(this)) return;
    event.preventDefault();
    if (event.repeat) return;
    this.#borrowFocus();
    pickByMnemonic(this.#list, letter, this.#list.rowOf(event));
  }

  readonly #moreEntries = () => entriesFor(this.#overflow.content);

  protected override willUpdate(): void {
    this.setState('overflowing', this.#overflow.active);
  }

  protected override render(): TemplateResult {
    const more = html`<g-menu
      class="more"
      part="more"
      icon="ellipsis"
      .iconOnly=${true}
      .label=${moreLabel(this)}
      .items=${this.#moreEntries}
    ></g-menu>`;
    return html`<div class="frame">
      ${this.#list.render(this.label || (this.givenName('') ?? ''), this.#overflow.active ? more : nothing)}
      <div class="strut-clip"><div class="strut"></div></div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-menu-bar': GMenuBar;
  }
}
