import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { lazy } from '../../core/lazy.js';
import { signal } from '../../core/signals.js';
import { ChildrenController } from '../base/element/children.js';
import { property } from '../base/element/property.js';
import { FLOATING } from '../base/dom/manual-slots.js';
import { slottablesOf } from '../base/dom/manual-slots.js';
import { RovingFocus, type RovingItem } from '../base/dom/roving-focus.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { checkItems, currentItems, isSubmenu, type MenuEntry, type MenuItems } from '../base/overlay/menu/items.js';
import { moreLabel } from '../base/overlay/menu/more.js';
import { isHidden, isSeparator } from '../base/overlay/menu/separators.js';
import { BUTTONS, PARTS } from './cells.js';
import { Overflow } from './overflow.js';
import { styles } from './toolbar.styles.js';

const menus = lazy('toolbar menu', () => import('./overflow-menu.js'));

/**
 * A row of controls. Its buttons are one tab stop, within which the arrow keys, Home and End move. A field in it keeps
 * its own tab stop, because it needs those keys itself. Buttons that have no room go into a menu, the last first;
 * those in one wrapper go together. Fields stay, and if they need more than one line, the buttons get a line too.
 *
 * @tag g-toolbar
 * @slot - Buttons, separators and fields.
 * @csspart toolbar - The row.
 * @csspart more - The menu button for what has no room.
 * @cssstate overflowing - Some buttons are in the menu.
 */
export class GToolbar extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];
  /** Each child gets a slot of its own, through which it can be hidden and still stay as it was written. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** Its name for assistive technology. */
  @property({ text: true }) label = '';

  /** The direction in which it runs. A vertical toolbar does not overflow. */
  @property({ oneOf: ['horizontal', 'vertical'] }) orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** Buttons as data, shown after the content. A function is called again when a signal that it reads changes. */
  @property({ attribute: false, check: checkItems }) items?: MenuItems;

  /** Shows the buttons of `items` without their labels, where they have an icon. */
  @property({ type: Boolean, attribute: 'icon-only' }) iconOnly = false;

  /** What floats is among them only to end the search: the buttons inside it are not the toolbar's. */
  readonly #parts = new ChildrenController<RovingItem>(this, `${PARTS}, ${FLOATING}`);
  /** Without the menu's code, the row wraps instead. */
  readonly #menuFailed = signal(false);
  readonly #overflow = new Overflow(this, () => {
    if (this.orientation === 'vertical') return 'column';
    return this.#menuFailed.peek() ? 'wrap' : 'collapse';
  });
  #slotted: (Element | Text)[] = [];

  constructor() {
    super();
    new RovingFocus(this, {
      items: () => this.#parts.all.filter((part) => part.matches(BUTTONS)),
      reachable: (button) => !isHidden(button) && !button.matches(':disabled') && !this.#overflow.holds(button),
      orientation: () => this.orientation,
    });
  }

  protected override willUpdate(): void {
    this.#slotted = slottablesOf(this);
    this.setState('overflowing', this.#overflow.active);
    for (const part of this.#parts.all) if (isSeparator(part)) part.inRow = this.orientation !== 'vertical';
    if (!this.#menuFailed.value && this.#overflow.active) menus.load().catch(() => (this.#menuFailed.value = true));
  }

  protected override render(): TemplateResult {
    const label = this.label || (this.givenName('') ?? nothing);
    const slots = repeat(
      this.#slotted,
      (node) => node,
      () => html`<slot class="cell"></slot>`,
    );
    const entries = currentItems(this, this.items).map(
      (entry) => html`<span class="cell">${this.#renderEntry(entry)}</span>`,
    );
    return html`<div class="frame">
      <div class="toolbar" part="toolbar" role="toolbar" aria-label=${label} aria-orientation=${this.orientation}>
        ${slots}${entries}<span class="more parked">${this.#overflow.active ? this.#renderMore() : nothing}</span>
      </div>
      <div class="strut-clip"><div class="strut"></div></div>
    </div>`;
  }

  protected override updated(): void {
    this.renderRoot.querySelectorAll('slot').forEach((slot, index) => {
      const node = this.#slotted[index]!;
      if (slot.assignedNodes()[0] !== node) slot.assign(node);
    });
  }

  #renderEntry(entry: MenuEntry): unknown {
    if (entry === null) return html`<g-separator .inRow=${this.orientation !== 'vertical'}></g-separator>`;
    const item = typeof entry === 'string' ? { action: entry } : entry;
    const { label = '', icon = '', payload } = item;
    if (!isSubmenu(item)) {
      return html`<g-button
        variant="quiet"
        .action=${item.action}
        .label=${label}
        .icon=${icon}
        .iconOnly=${this.iconOnly}
        .payload=${payload}
      ></g-button>`;
    }
    if (!menus.value) return nothing;
    return html`<g-menu-button
      variant="quiet"
      .label=${label}
      .icon=${icon}
      .iconOnly=${this.iconOnly}
      .payload=${payload}
      .items=${item.items}
    ></g-menu-button>`;
  }

  #renderMore(): unknown {
    if (!menus.value) return nothing;
    return html`<g-menu-button
      part="more"
      variant="quiet"
      icon="ellipsis"
      icon-only
      .label=${moreLabel(this)}
      .items=${this.#overflowEntries}
    ></g-menu-button>`;
  }

  readonly #overflowEntries = (): MenuEntry[] => menus.value!.entriesFor(this.#overflow.content);
}

declare global {
  interface HTMLElementTagNameMap {
    'g-toolbar': GToolbar;
  }
}
