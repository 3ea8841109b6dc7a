import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { dateFormat, formatDate, type DateStyle } from '../../../../core/text/date-format.js';
import { lazy } from '../../../../core/lazy.js';
import { defineMessages, translate } from '../../../../core/i18n/messages.js';
import { signal } from '../../../../core/signals.js';
import { calendar } from '../../../../theme/lucide.js';
import { iconButtonStyles } from '../../../../theme/shared.styles.js';
import { renderGlyph } from '../../element/icons.js';
import { isFreeKey } from '../../dom/keys.js';
import { property } from '../../element/property.js';
import type { Calendar } from './calendar.js';
import { TemporalElement } from '../temporal-element.js';

const calendarModule = lazy('calendar', () => import('./calendar.js'));

const messages = /* @__PURE__ */ defineMessages('date', {
  choose: 'Choose date',
  year: 'yyyy',
  month: 'mm',
  day: 'dd',
});

const SAMPLE = '2024-12-31';

/** What the date field and the date-time field share: a calendar that drops down. */
export abstract class CalendarElement extends TemporalElement {
  static override styles = [...TemporalElement.styles, iconButtonStyles];

  /** How the date is written: 03/04/2024, Mar 4, 2024 or March 4, 2024. Every style is read. */
  @property({ attribute: 'date-style', oneOf: ['numeric', 'medium', 'long'] }) dateStyle: DateStyle = 'numeric';

  readonly #calendar = signal<Calendar>();
  /** Whether the calendar is to open once it has loaded. */
  #opening = false;

  constructor() {
    super();
    this.addEventListener('focusin', () => calendarModule.preload());
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget) this.close();
    });
    this.addEventListener('keydown', this.#onKeyDown);
  }

  /** Whether the calendar is open. Setting it calls `show()` or `close()`. Observable. */
  get open(): boolean {
    return !!this.#calendar.value?.open;
  }
  set open(open: boolean) {
    if (open) this.show();
    else this.close();
  }

  /** The same as `show()`, under the name that a native input has for it. */
  showPicker(): void {
    this.show();
  }

  /** Closes the calendar, and gives the focus back. */
  close(): void {
    this.#opening = false;
    this.#calendar.peek()?.hide();
  }

  /** Opens the calendar, unless the field cannot be edited or seen. The first time, it has to load. */
  show(): void {
    if (!this.editable || !this.checkVisibility()) return;
    this.performUpdate();
    if (!this.shadowRoot!.activeElement) this.focus();
    const module = calendarModule.value;
    if (!module) {
      this.#opening = true;
      const resume = () => {
        if (this.#opening && this.shadowRoot!.activeElement) this.show();
      };
      // A failure has been reported, and the date can still be typed.
      calendarModule.load().then(resume, () => {});
      return;
    }
    this.#calendar.value ??= new module.Calendar(this, {
      label: () => translate(messages.choose(), this.locale),
      offers: (day) => this.isOnStep(day),
      pick: (day) => this.pick(day),
    });
    this.performUpdate();
    this.#calendar.value.show();
  }

  /** @internal Takes a day from the calendar, which has closed. */
  protected abstract pick(day: string): void;

  /** @internal Whether `step` lets a day be picked. */
  protected abstract isOnStep(day: string): boolean;

  /** @internal The order in which to type a date, such as `mm/dd/yyyy`. */
  protected get datePattern(): string {
    const { locale } = this;
    const name = (field: 'year' | 'month' | 'day') => translate(messages[field](), locale);
    if (formatDate(SAMPLE, locale) === SAMPLE) return [name('year'), name('month'), name('day')].join('-');
    return dateFormat(locale, 'numeric')
      .formatToParts(0)
      .map(({ type, value }) => (type === 'year' || type === 'month' || type === 'day' ? name(type) : value))
      .join('');
  }

  /** @internal */
  protected override renderContent(): TemplateResult {
    const button = html`<button
      class="icon-button"
      part="toggle"
      aria-label=${translate(messages.choose(), this.locale)}
      aria-haspopup="dialog"
      aria-expanded=${this.open}
      ?disabled=${!this.editable}
      @click=${this.#toggle}
    >
      ${renderGlyph(calendar, 'toggle-icon')}
    </button>`;
    return super.renderContent(undefined, this.locked ? nothing : button);
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#calendar.value?.render()}`;
  }

  protected override update(changes: PropertyValues): void {
    if (!this.editable) this.close();
    this.setState('open', this.open);
    super.update(changes);
  }

  #toggle({ currentTarget }: Event): void {
    // Safari does not focus a button that is clicked, and the focus has to return to it.
    (currentTarget as HTMLElement).focus();
    this.open = !this.open;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const opens = event.key === 'ArrowDown' && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    if (!opens || !isFreeKey(event) || !this.editable || event.composedPath()[0] !== this.control) return;
    event.preventDefault();
    this.show();
  }
}
