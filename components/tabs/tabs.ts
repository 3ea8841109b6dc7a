import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { unknownName } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { signal } from '../../core/signals.js';
import { windowOf } from '../../core/windows.js';
import { chevronLeft, chevronRight, x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { ChildrenController } from '../base/element/children.js';
import { publishState } from '../base/element/state.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { isFreeKey, logicalKey } from '../base/dom/keys.js';
import { assignSlots, floatingChildren, MANUAL_SLOTS } from '../base/dom/manual-slots.js';
import { tabStopsIn } from '../base/dom/tab-stops.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { Persistence } from '../base/element/persistence.js';
import { property } from '../base/element/property.js';
import { disclose } from '../base/field/form/native-submission.js';
import { keepInAddress } from '../base/navigation/url-key/url-key.js';
import { offerTip } from '../base/overlay/tooltips.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { listen, whileConnected } from '../base/element/watch.js';
import { StripOverflow } from './overflow.js';
import type { GTab } from './tab.js';
import { styles } from './tabs.styles.js';

const messages = defineMessages('tabs', {
  back: 'Scroll the tabs back',
  forward: 'Scroll the tabs forward',
  closable: 'Press Delete to close it.',
});

const isUsable = (tab: GTab) => !tab.concealed && !tab.unavailable;

/**
 * Shows one of its `<g-tab>` children at a time. Tabs that have no room scroll. An error in a field opens its tab.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-tabs
 * @slot - The `<g-tab>`s.
 * @csspart bar - The row of tabs.
 * @csspart tab - A tab.
 * @csspart selected - The tab that shows.
 * @csspart icon - A tab's icon.
 * @csspart close - A tab's Close mark.
 * @csspart close-icon - The icon in it.
 * @csspart scroll-icon - The arrow of a button that scrolls the tabs.
 * @fires g-tab-change - The user has gone to another tab; `detail` has `value`.
 */
export class GTabs extends VisibleElement {
  static override styles = [VisibleElement.styles, iconButtonStyles, styles];
  static override shadowRootOptions = MANUAL_SLOTS;

  /** The name of the row of tabs, for assistive technology. */
  @property({ text: true }) label = '';

  /** The tab to show. While there is none with this value, the first is shown. The attribute does not follow. */
  @property() value = '';

  /** A key under which it remembers the tab that shows. */
  @property() persist = '';

  /** The name of the parameter that keeps the tab that shows in the address. */
  @property({ attribute: 'url-key', onChange: keepInAddress }) urlKey = '';

  /** What expressions can read. `value` is that of the tab that shows. */
  readonly state: { readonly value: string | null } = publishState({
    value: () => this.#shownValue.value,
  });

  readonly #children = new ChildrenController<GTab>(this, 'g-tab');
  readonly #overflow = new StripOverflow(this);
  readonly #shownValue = signal<string | null>(null);
  readonly #memory = new Persistence(this, 'tabs', ({ value }) => typeof value === 'string' && (this.value = value));
  #tabs: GTab[] = [];
  #shown?: GTab;

  constructor() {
    super();
    assignSlots(this, [], () => [this.#shown ? [this.#shown] : [], floatingChildren(this)]);
    // The content may have changed at any depth, so it is looked at when it matters.
    const onKey = ({ key }: KeyboardEvent) => {
      if (key === 'Tab') this.#offerTabStop();
    };
    whileConnected(this, () => listen(windowOf(this), 'keydown', onKey, { capture: true }));
  }

  /** @internal */
  [disclose](descendant: Element): void {
    this.#select(this.#tabs.find((tab) => flatContains(tab, descendant)));
  }

  /** @internal Makes a tab the one that shows. */
  choose(tab: GTab): void {
    this.#catchUp();
    if (this.#usable.includes(tab)) this.#select(tab);
  }

  /** @internal A tab is about to close. Its neighbour takes its place, and the focus if it would be lost. */
  withdraw(tab: GTab): void {
    this.#catchUp();
    const hadFocus = !!this.shadowRoot?.activeElement || flatContains(tab, focusedElement(this));
    const usable = this.#usable;
    const at = usable.indexOf(tab);
    if (tab === this.#shown) this.#select(usable[at + 1] ?? usable[at - 1]);
    if (hadFocus) this.focus();
  }

  /** @internal The values of the tabs that can be chosen, with those that have only just come. */
  get usableValues(): string[] {
    const tabs = this.#present;
    return tabs.filter(isUsable).map((tab) => this.#valueOf(tab, tabs));
  }

  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('[aria-selected=true]')?.focus(options);
  }

  get #usable(): GTab[] {
    return this.#tabs.filter(isUsable);
  }

  get #present(): GTab[] {
    return this.#children.all.filter(({ parentNode }) => parentNode === this);
  }

  #valueOf(tab: GTab, tabs = this.#tabs): string {
    return tab.value || tab.id || `${tabs.indexOf(tab)}`;
  }

  #select(tab: GTab | undefined): void {
    if (!tab || tab === this.#shown || tab.unavailable) return;
    const value = (this.value = this.#valueOf(tab));
    this.performUpdate();
    this.#memory.save({ value });
    this.emit('g-tab-change', { value });
  }

  /** A tab's method may be called in the same task as the change that has added or reopened it. */
  #catchUp(): void {
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();
  }

  /** A tab with nothing to focus is a tab stop itself. If its body scrolls, that is the stop, so that keys scroll it. */
  #offerTabStop(): void {
    const panel = this.shadowRoot?.getElementById('panel');
    const body = this.#shown?.shadowRoot?.querySelector<HTMLElement>('[part=body]');
    if (!panel || !body) return;
    const needsStop = tabStopsIn(body).next().done;
    const stop = body.scrollHeight > body.clientHeight ? body : panel;
    for (const box of [panel, body]) {
      if (needsStop && box === stop) box.tabIndex = 0;
      else if (!box.matches(':focus')) box.removeAttribute('tabindex');
    }
  }

  #close(tab: GTab): void {
    if (tab.closable && !tab.unavailable) void tab.closing.request('button');
  }

  /** A tab with no `value` or `id` is known by its position. When tabs before it leave, `value` has to follow it. */
  #followPosition(former: GTab[]): void {
    const shown = this.#shown;
    if (!shown || shown.value || shown.id || `${this.value}` !== `${former.indexOf(shown)}`) return;
    const someHaveLeft = former.some((tab) => !this.#tabs.includes(tab));
    if (someHaveLeft && this.#tabs.includes(shown)) this.value = this.#valueOf(shown);
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || event.altKey || event.ctrlKey || event.metaKey || !this.#shown) return;
    const usable = this.#usable;
    const at = usable.indexOf(this.#shown);
    const target = ({ ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 } as Record<string, number>)[
      logicalKey(event, this)
    ];
    if (target !== undefined) this.#select(usable.at(target % usable.length));
    else if (event.key === 'Delete' && this.#shown.closable) this.#close(this.#shown);
    else return;
    event.preventDefault();
    this.focus();
  }

  protected override update(changes: PropertyValues): void {
    const former = this.#tabs;
    this.#tabs = this.#present;
    if (!changes.has('value')) this.#followPosition(former);
    const usable = this.#usable;
    const value = `${this.value ?? ''}`;
    const before = this.#shown;
    this.#shown = usable.find((tab) => this.#valueOf(tab) === value) ?? usable[0];
    this.#shownValue.value = this.#shown ? this.#valueOf(this.#shown) : null;
    this.#shown?.fill();
    if (changes.has('value') && value && !this.persist) reportIfLasting(this, () => this.#mistake(value));
    super.update(changes);
    const shown = this.#tabs.filter((tab) => !tab.concealed);
    this.renderRoot
      .querySelectorAll('[role=tab]')
      .forEach((button, index) => offerTip(button, { text: shown[index]!.tooltip, additional: shown[index]!.held }));
    if (before && this.#shown !== before) this.#overflow.reveal();
  }

  #mistake(value: string): unknown {
    const values = this.#tabs.map((tab) => this.#valueOf(tab));
    return value === this.getAttribute('value') && !values.includes(value) && unknownName('tab', value, values);
  }

  protected override render(): TemplateResult {
    const locale = localeOf(this);
    const shown = this.#tabs.filter((tab) => !tab.concealed);
    const scroller = (direction: -1 | 1) =>
      html`<button
        class="icon-button"
        tabindex="-1"
        aria-label=${translate(direction < 0 ? messages.back() : messages.forward(), locale)}
        ?hidden=${!this.#overflow.overflowing}
        @click=${() => this.#overflow.page(direction)}
      >
        ${renderGlyph(direction < 0 ? chevronLeft : chevronRight, 'scroll-icon')}
      </button>`;
    return html`<div class="bar" part="bar">
        ${scroller(-1)}
        <div class="strip">
          <div
            role=${shown.length ? 'tablist' : nothing}
            aria-label=${(shown.length && (this.givenName(this.label) ?? this.label)) || nothing}
            @keydown=${this.#onKey}
          >
            ${repeat(
              shown,
              (tab) => tab,
              (tab) => this.#renderTab(tab, locale),
            )}
          </div>
        </div>
        ${scroller(1)}
      </div>
      <div id="panel" role=${this.#shown ? 'tabpanel' : nothing} aria-label=${this.#shown?.label || nothing}>
        <slot></slot>
      </div>
      <slot></slot>`;
  }

  #renderTab(tab: GTab, locale: string): TemplateResult {
    const selected = tab === this.#shown;
    const press = (event: MouseEvent) => {
      if (event.button === 1 || (event.target as Element).closest('.close')) this.#close(tab);
      else if (!event.button) this.#select(tab);
    };
    const description = [tab.tooltip, tab.held, tab.closable && translate(messages.closable(), locale)]
      .filter(Boolean)
      .join('\n');
    return html`<button
      role="tab"
      part=${selected ? 'tab selected' : 'tab'}
      tabindex=${selected ? 0 : -1}
      aria-selected=${selected}
      aria-controls=${selected ? 'panel' : nothing}
      aria-disabled=${tab.unavailable || nothing}
      aria-description=${description || nothing}
      @click=${press}
      @auxclick=${press}
    >
      ${renderIcon(this, tab.icon)}<span class="label">${tab.label}</span
      >${tab.closable ? html`<span class="close" part="close">${renderGlyph(x, 'close-icon')}</span>` : nothing}
    </button>`;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-tab-change': CustomEvent<{ value: string }>;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-tabs': GTabs;
  }
}
