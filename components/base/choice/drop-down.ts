/** The list under a select or a combo box. It loads on first use, with the code that places it. */
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { translate, type Message } from '../../../core/i18n/messages.js';
import { OptionList, type Option } from '../../../data/options/option-list.js';
import { popupStyles } from '../../../theme/shared.styles.js';
import { adoptSheets } from '../dom/sheets.js';
import { OverlayController } from '../overlay/overlay.js';
import { OptionView, type OptionViewOptions } from './option-view.js';
import { dropDownStyles, optionStyles } from './option-view.styles.js';

export interface DropDownOptions extends OptionViewOptions {
  pick(option: Option): void;
  isMultiple(): boolean;
  /** The list's name. */
  label(): string | undefined;
  /** What shows below the options, or in their place. */
  notice(): Message | string | undefined;
}

const EMPTY = new OptionList();
/** The width is that of the longest label among this many. */
const MEASURED = 200;

export class DropDown {
  readonly view: OptionView;
  readonly #host: ReactiveElement;
  readonly #options: DropDownOptions;
  readonly #overlay: OverlayController;

  constructor(host: ReactiveElement, options: DropDownOptions) {
    this.#host = host;
    this.#options = options;
    this.#overlay = new OverlayController(host);
    this.view = new OptionView(host, { ...options, list: () => (this.open ? options.list() : EMPTY) });
    adoptSheets(host.shadowRoot!, popupStyles, optionStyles, dropDownStyles);
  }

  /** Observable. */
  get open(): boolean {
    return this.#overlay.open;
  }

  /** Opens it, with a row active. The host has to have rendered it. */
  show(index: number): void {
    const [popup, box] = ['.popup', '.box'].map((selector) =>
      this.#host.shadowRoot!.querySelector<HTMLElement>(selector)!,
    );
    if (!this.open) this.#overlay.show(popup!, box!, { matchWidth: true, opener: box });
    this.view.activate(index, 'center');
  }

  hide(): void {
    this.#overlay.hide();
  }

  /** Carries out a key that moves in the open list, and says whether it was one. */
  move(key: string): boolean {
    const index = this.view.destination(key);
    if (index !== undefined) this.view.activate(index, 'nearest');
    return index !== undefined;
  }

  render(): TemplateResult {
    const { options } = this.open ? this.#options.list() : EMPTY;
    const notice = this.open ? this.#options.notice() : undefined;
    const longest = Math.max(
      0,
      ...options
        .slice(0, MEASURED)
        .map(({ label, description = '', icon }) => label.length + (description?.length ?? 0) + (icon ? 3 : 0)),
    );
    return html`<div
      class="popup"
      part="popup"
      popover="manual"
      @mousedown=${keepFocus}
      @pointermove=${this}
      @click=${this}
    >
      <div
        id="list"
        class="scroller"
        role="listbox"
        tabindex="-1"
        aria-label=${this.#options.label() || nothing}
        aria-multiselectable=${this.#options.isMultiple() || nothing}
        ?data-empty=${!options.length}
      >
        <div class="rows"></div>
      </div>
      <div class="notice" part="notice" role="status">
        ${notice ? html`<div>${translate(notice, localeOf(this.#host))}</div>` : nothing}
      </div>
      <div class="sizer" .style=${`width:min(${longest}ch + 3.5em, 32em)`}></div>
    </div>`;
  }

  handleEvent(event: Event): void {
    const index = this.view.indexOf(event);
    // A label around the field would otherwise click it again.
    if (event.type === 'click') event.preventDefault();
    if (index < 0) return;
    if (event.type === 'click') this.#options.pick(this.#options.list().options[index]!);
    else if ((event as PointerEvent).pointerType !== 'touch') this.view.activate(index);
  }
}

function keepFocus(event: Event): void {
  event.preventDefault();
}
