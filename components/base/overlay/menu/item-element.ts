import { html, type PropertyValues, type TemplateResult } from 'lit';
import { renderIcon } from '../../element/icons.js';
import { checkMnemonic, renderMnemonic } from '../../dom/mnemonic.js';
import { property } from '../../element/property.js';
import { VisibleElement } from '../../element/visible-element.js';
import type { MenuList } from './menu-list.js';
import { styles } from './item.styles.js';

/** What a row shows, once the element's own attributes and its action have been weighed. */
export interface Face {
  readonly label: string;
  readonly icon: string;
  readonly mnemonic: string;
  readonly checkable?: boolean;
}

/** A row of a menu or a menu bar: an item, or the title of a submenu. */
export class ItemElement extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** The text of the row. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** The letter that picks it in an open menu, or with Alt in a menu bar. It is underlined in the label. */
  @property({ check: checkMnemonic }) mnemonic = '';

  /** Disables it as a native control is: the keys pass over it. */
  @property({ type: Boolean }) disabled = false;

  /** @internal While an enabler holds it: the reason, which may be empty. */
  @property({ attribute: false }) held?: string;

  /** @internal The list that it is a row of. */
  @property({ attribute: false }) owner?: MenuList;

  /** @internal */
  @property({ attribute: false }) tabStop = true;

  #parked = false;

  /** @internal Whether its bar has no room for it. It is then hidden, and has a stand-in in the bar's More menu. */
  get parked(): boolean {
    return this.#parked;
  }

  /** @internal */
  get face(): Face {
    return { label: this.label ?? '', icon: this.icon, mnemonic: this.mnemonic };
  }

  /** @internal The native button. */
  get row(): HTMLElement | null {
    return this.shadowRoot?.querySelector('.item') ?? null;
  }

  /** @internal Disabled for any reason. */
  get unavailable(): boolean {
    return this.disabled || this.held !== undefined || this.misconfigured || !this.holds(this.enabledWhen);
  }

  /** @internal The list that it opens. */
  get submenu(): MenuList | undefined {
    return undefined;
  }

  /** @internal It takes effect at once, so that the bar can measure what is left. */
  park(parked: boolean): void {
    this.#parked = parked;
    this.setState('parked', parked);
  }

  override focus(options?: FocusOptions): void {
    this.owner?.makeRoomFor(this);
    this.row?.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.owner = undefined;
    this.tabStop = true;
    this.park(false);
  }

  protected override update(changes: PropertyValues): void {
    this.setState('disabled', this.unavailable);
    super.update(changes);
  }

  /** @internal The icon in its column, which keeps its room where a sibling has one. */
  protected renderIcon(): TemplateResult {
    const { icon } = this.face;
    return html`<span class=${icon ? 'picture filled' : 'picture'}>${renderIcon(this, icon)}</span>`;
  }

  /** @internal The label with its mnemonic underlined. One that it lacks follows in brackets, as in Japanese menus. */
  protected renderLabel(): unknown {
    const { label, mnemonic } = this.face;
    return renderMnemonic(label, mnemonic);
  }
}
