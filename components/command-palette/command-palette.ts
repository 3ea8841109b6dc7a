import { html, nothing, type TemplateResult } from 'lit';
import type { Action } from '../../actions/action.js';
import { actions } from '../../actions/root.js';
import { searchActions } from '../../actions/search.js';
import { reachWithin, scopeInReach, workplaceOf } from '../../actions/shortcuts/reach.js';
import { parseShortcut } from '../../actions/shortcuts/stroke.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { batch, computed, signal } from '../../core/signals.js';
import { search, x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { commands, type Commands } from '../base/element/commands.js';
import { focusedElement } from '../base/dom/dom.js';
import { renderGlyph } from '../base/element/icons.js';
import { isFreeKey } from '../base/dom/keys.js';
import { modalAround } from '../base/overlay/layers.js';
import { property } from '../base/element/property.js';
import { VirtualScroll, virtualScrollStyles } from '../base/collection/virtual-scroll.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { surfaceStyles } from '../base/overlay/surface.styles.js';
import { present } from '../base/overlay/present.js';
import { styles } from './command-palette.styles.js';
import { listenForHotkey } from './hotkey.js';
import { createRow, paintRow, rowId } from './rows.js';

const messages = defineMessages('palette', {
  label: 'Commands',
  placeholder: 'Search commands',
  close: 'Close',
  none: 'No commands found',
  count: { one: '{count} command', other: '{count} commands' },
  unavailable: '“{label}” is not available now',
});

/** What the palette knows while it is open. */
interface Showing {
  readonly source: Element;
  readonly offered: () => Action[];
  readonly hide: () => void;
}

/**
 * Searches the visible actions of the scope that has the focus, and runs one. Inside a modal dialog it offers only
 * the actions that the dialog declares or names. It closes and returns the focus before the action runs.
 *
 * Its commands: `show`, `close`.
 *
 * @tag g-command-palette
 * @csspart dialog - The native dialog.
 * @csspart input - The search field.
 * @csspart search-icon - The icon before it.
 * @csspart close - The Close button.
 * @csspart close-icon - The icon in it.
 * @csspart scroller - The list.
 * @csspart option - An action's row.
 * @csspart active - The row that Enter runs.
 * @csspart icon - An action's icon.
 * @csspart label - An action's label.
 * @csspart match - Letters of it that match the search.
 * @csspart check - The mark of a checked action.
 * @csspart reason - Why an action is disabled.
 * @csspart shortcut - An action's shortcut.
 * @csspart status - The line below the list.
 * @cssstate open - It is shown.
 */
export class GCommandPalette extends VisibleElement {
  static override styles = [VisibleElement.styles, iconButtonStyles, virtualScrollStyles, surfaceStyles, styles];

  /** What opens and closes it, written as an action's. Empty for none. An action with the same shortcut wins. */
  @property({ check: (shortcut: string) => parseShortcut(shortcut) }) shortcut = 'Mod+K';

  /** Its name for assistive technology. */
  @property({ text: true }) label = '';

  /** Shown in the empty search field. */
  @property({ text: true }) placeholder = '';

  readonly #showing = signal<Showing>();
  readonly #query = signal('');
  /** The action that the user has moved to. It stays the active one when others come, go or change places. */
  readonly #chosen = signal<Action>();
  readonly #refused = signal<Action>();
  readonly #results = computed(() => searchActions(this.#showing.value?.offered() ?? [], this.#query.value));
  readonly #active = computed(() => Math.max(0, this.#results.value.indexOf(this.#chosen.value!)));

  readonly #virtual: VirtualScroll = new VirtualScroll(this, {
    count: () => this.#results.value.length,
    pinned: () => this.#active.value,
    keyAt: (index) => this.#results.value[index],
    createRow,
    renderRow: (row, index) => {
      const results = this.#results.value;
      const state = { index, count: results.length, query: this.#query.value, active: index === this.#active.value };
      paintRow(this, row, { ...state, action: results[index]! });
    },
  });

  constructor() {
    super();
    listenForHotkey(
      this,
      () => (this.misconfigured || this.concealed ? '' : (this.shortcut ?? '')),
      () => (this.open ? this.close() : this.show()),
    );
  }

  /** Whether it is shown. Observable. */
  get open(): boolean {
    return !!this.#showing.value;
  }
  set open(open: boolean) {
    if (open) this.show();
    else this.close();
  }

  /** @internal */
  get [commands](): Commands {
    return { show: () => this.show(), close: () => this.close() };
  }

  /** Opens it for the scope that has the focus. */
  show(): void {
    if (this.#showing.peek() || !this.isConnected) return;
    if (!this.hasUpdated) this.performUpdate();
    const source = workplaceOf(focusedElement(this) ?? this.ownerDocument.body);
    const modal = modalAround(source);
    const scope = scopeInReach(source, actions, !!modal);
    const inReach = modal ? reachWithin(modal, actions) : () => true;
    const dialog = this.renderRoot.querySelector('dialog')!;
    const close = () => this.close();
    this.#input.value = '';
    this.#search();
    const hide = present(dialog, { modal: true, dismiss: close, closed: close });
    this.#showing.value = { source, hide, offered: () => [...scope].filter(inReach) };
    this.setState('open', true);
    // Inside something hidden, it would lock the page unseen.
    if (dialog.checkVisibility()) this.#input.focus();
    else close();
  }

  /** Closes it, and gives the focus back. */
  close(): void {
    const showing = this.#showing.peek();
    this.#showing.value = this.#chosen.value = this.#refused.value = undefined;
    this.setState('open', false);
    showing?.hide();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.close();
  }

  get #input(): HTMLInputElement {
    return this.renderRoot.querySelector('input')!;
  }

  #search(): void {
    batch(() => {
      this.#query.value = this.#input.value;
      this.#chosen.value = this.#refused.value = undefined;
    });
    this.#virtual.scrollToIndex(0);
  }

  #choose(index: number): void {
    const action = this.#results.value[index];
    if (!action || action === this.#chosen.value) return;
    this.#chosen.value = action;
    this.#refused.value = undefined;
  }

  #run(index: number, event: Event): void {
    const action = this.#results.value[index];
    if (!action) return;
    this.#choose(index);
    if (!action.enabled) return void (this.#refused.value = action);
    const { source } = this.#showing.value!;
    this.close();
    void action.execute(undefined, { event, source });
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    const { length } = this.#results.value;
    const active = this.#active.value;
    const { pageSize } = this.#virtual;
    const target = {
      ArrowDown: (active + 1) % length,
      ArrowUp: (active + length - 1) % length,
      PageDown: Math.min(active + pageSize, length - 1),
      PageUp: Math.max(active - pageSize, 0),
      Enter: active,
    }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    // The Enter that opened the palette may still be held.
    if (event.key === 'Enter') return void (event.repeat || this.#run(active, event));
    if (!length) return;
    this.#choose(target);
    this.#virtual.scrollToIndex(target);
  }

  #onPress(event: MouseEvent): void {
    if (event.target === this.#input) return;
    // The focus stays in the field.
    event.preventDefault();
    // Its parts cover the dialog, so this is the backdrop.
    if (event.target === event.currentTarget) this.close();
  }

  #onClick(event: MouseEvent): void {
    this.#run(this.#virtual.indexOf(event), event);
  }

  #onHover(event: MouseEvent): void {
    // Safari also reports a move when rows scroll under a resting pointer.
    if (event.movementX || event.movementY) this.#choose(this.#virtual.indexOf(event));
  }

  #onInput(event: Event): void {
    // The search is no edit of a form around the palette.
    event.stopPropagation();
    this.#search();
  }

  get #status(): string {
    const refused = this.#refused.value;
    const count = this.#results.value.length;
    const message =
      refused && !refused.enabled
        ? refused.disabledReason || messages.unavailable({ label: refused.label })
        : (count ? messages.count : messages.none)({ count });
    return translate(message, localeOf(this));
  }

  /** @internal Disabled, it does not open. */
  protected override get concealed(): boolean {
    return super.concealed || !this.holds(this.enabledWhen);
  }

  protected override render(): TemplateResult {
    const locale = localeOf(this);
    const label = this.givenName(this.label) || this.label || translate(messages.label(), locale);
    const hasResults = this.#results.value.length > 0;
    return html`<dialog part="dialog" aria-label=${label} @mousedown=${this.#onPress}>
      <div class="search">
        ${renderGlyph(search, 'search-icon')}
        <input
          part="input"
          role="combobox"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          enterkeyhint="go"
          placeholder=${this.placeholder || translate(messages.placeholder(), locale)}
          aria-label=${label}
          aria-autocomplete="list"
          aria-controls="list"
          aria-expanded=${hasResults}
          aria-activedescendant=${hasResults ? rowId(this.#results.value[this.#active.value]!) : nothing}
          @input=${this.#onInput}
          @keydown=${this.#onKey}
        />
        <button
          class="icon-button"
          part="close"
          tabindex="-1"
          aria-label=${translate(messages.close(), locale)}
          @click=${this.close}
        >
          ${renderGlyph(x, 'close-icon')}
        </button>
      </div>
      <div
        class="scroller"
        id="list"
        part="scroller"
        role="listbox"
        tabindex="-1"
        aria-label=${label}
        ?hidden=${!hasResults}
        @click=${this.#onClick}
        @mousemove=${this.#onHover}
      >
        <div class="rows"></div>
      </div>
      <div class="status" part="status" role="status">${this.#status}</div>
    </dialog>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-command-palette': GCommandPalette;
  }
}
