import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { defineMessages } from '../../core/i18n/messages.js';
import { lazy } from '../../core/lazy.js';
import { memoize } from '../../core/memoize.js';
import type { DateStyle } from '../../core/text/date-format.js';
import { EXAMPLE, formatDateRange, isWrittenOut, joinEnds } from '../../core/text/date-range-text.js';
import { dateRange, intervalOf, type DateRange } from '../../core/text/date-range.js';
import { readPeriod } from '../../core/text/periods.js';
import { dateRangeText } from '../../forms/transformers/date-range.js';
import type { Rules, Transformer, Validator } from '../../forms/types.js';
import { after } from '../../forms/validators/after.js';
import { before } from '../../forms/validators/before.js';
import { today } from '../../forms/validators/order.js';
import { required } from '../../forms/validators/required.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { gives } from '../base/element/expressions/gives.js';
import { property } from '../base/element/property.js';
import { CalendarController, datePattern } from '../base/field/calendar/calendar-controller.js';
import { checkDayLimit } from '../base/field/calendar/day-limit.js';
import { renderClearButton } from '../base/field/clear-button.js';
import { InputElement, type InputAttributes } from '../base/field/input-element.js';
import { checkPresets, withinLimits } from './presets.js';

export type { DateRange };

const calendarModule = lazy('calendar', () => import('./range-calendar.js'));

const messages = /* @__PURE__ */ defineMessages('dateRange', { choose: 'Choose dates' });

const transformerFor = memoize((key) => dateRangeText(JSON.parse(key)));

/** Applies the check of a day to both ends. */
function atBothEnds(check: Validator<string | null>): Validator<DateRange | null> {
  return (range, context) =>
    [range?.start, range?.end].map((day) => check(day ?? null, context)).find((verdict) => verdict !== true);
}

/** A framework may give `true` or `false` for an attribute that needs no value. */
const readPresets = (value: unknown) => (typeof value === 'boolean' ? (value ? '' : null) : String(value));

const styles = css`
  input {
    font-variant-numeric: tabular-nums;
  }
  /* The button keeps its room, so that a toolbar does not shift when the field gets a value. */
  .clear {
    display: flex;
  }
  .clear.unused {
    visibility: hidden;
  }
`;

/**
 * A field for a range of days, typed as the locale writes it, picked from a calendar, or taken from presets. Its typed
 * value is `{ start, end }`, two ISO dates that both belong to the range. As text it is `2024-03-04/2024-03-09`.
 *
 * The calendar has the keys of `g-date-field`. It takes the first day and then the last; Escape keeps the old range.
 *
 * Its state, for expressions: `value`, which is `{ start, end }` or `null`.
 *
 * @tag g-date-range-field
 * @attr required-message - Replaces a rule's message. Likewise for `parse`, `min` and `max`.
 * @slot - The page's own presets, as options with values such as `2024-03-04/today` or `last-90-days`.
 * @slot prefix - Stands before the text, inside the box.
 * @slot suffix - Stands after it.
 * @fires input - The user has edited the text.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline around the input.
 * @csspart input - The native input.
 * @csspart clear - The button that empties the field.
 * @csspart clear-icon - Its icon.
 * @csspart toggle - The button that opens the calendar.
 * @csspart toggle-icon - Its icon.
 * @csspart popup - The calendar.
 * @csspart presets - The list of presets.
 * @csspart preset - One of them.
 * @csspart month-button - Shows the months.
 * @csspart year-button - Shows the years.
 * @csspart previous - Turns a page back.
 * @csspart previous-icon - Its icon.
 * @csspart next - Turns a page on.
 * @csspart next-icon - Its icon.
 * @csspart weekday - The heading of a column of days.
 * @csspart cell - A day, a month or a year.
 * @csspart cell-selected - A cell in the range.
 * @csspart cell-start - The cell that holds its first day.
 * @csspart cell-end - The cell that holds its last day.
 * @csspart cell-today - The cell that holds today.
 * @csspart cell-outside - A day of the month before or after.
 * @csspart cell-disabled - A cell past `min` or `max`.
 * @csspart prompt - Says which day is to be picked.
 * @csspart open-end - A button that leaves one end open.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 * @cssstate open - The calendar is showing.
 */
export class GDateRangeField extends InputElement<DateRange | null> {
  static override styles = [...InputElement.styles, iconButtonStyles, styles];

  /** The earliest valid day: an ISO date, or `today`. */
  @property({ check: checkDayLimit }) min = '';

  /** The latest valid day: an ISO date, or `today`. */
  @property({ check: checkDayLimit }) max = '';

  /** An expression that gives `min`. */
  @property({ attribute: 'min-from', onChange: gives('min', { as: String }) }) minFrom = '';

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: String }) }) maxFrom = '';

  /** The built-in presets to offer, such as `today last-7-days this-month`. With no names, it offers the common ones. */
  @property({ read: readPresets, check: checkPresets }) presets: string | null = null;

  /** The user may leave out one end, which is then `null`. */
  @property({ type: Boolean, attribute: 'open-ended' }) openEnded = false;

  /** Offers a button that takes the range away. */
  @property({ type: Boolean }) clearable = false;

  /** How the dates are written: 03/04/2024, Mar 4, 2024 or March 4, 2024. Every style is read. */
  @property({ attribute: 'date-style', oneOf: ['numeric', 'medium', 'long'] }) dateStyle: DateStyle = 'numeric';

  readonly #calendar = new CalendarController(this, {
    module: calendarModule,
    create: ({ RangeCalendar }) => new RangeCalendar(this, messages.choose(), (range) => this.#pick(range)),
    editable: () => this.editable,
    flush: () => this.performUpdate(),
  });

  /**
   * What a native form submits: `2024-03-04/2024-03-09`, with `..` for an open end. It is empty while the text does
   * not parse. It can also be set to the name of a preset, or to `{ start, end }`.
   */
  override get value(): string {
    return this.modelValue ? intervalOf(this.modelValue) : '';
  }
  override set value(value: string | DateRange | null | undefined) {
    if (typeof value === 'object') this.modelValue = value;
    else super.value = value;
  }

  /** The typed value; `null` while the text does not parse. */
  override get modelValue(): DateRange | null {
    return super.modelValue;
  }
  override set modelValue(range: DateRange | null | undefined) {
    // A framework echoes a copy of each edit, which must not count as another range.
    const isDays = typeof (range?.start ?? range?.end) === 'string';
    super.modelValue = isDays ? dateRange(range!.start, range!.end) : range;
  }

  /** Whether the calendar is open. Setting it opens or closes it. Observable. */
  get open(): boolean {
    return this.#calendar.open;
  }
  set open(open: boolean) {
    this.#calendar.open = open;
  }

  /** Opens the calendar, unless the field cannot be edited or seen. The first time, it has to load. */
  show(): void {
    this.open = true;
  }

  /** The same as `show()`, under the name that a native input has for it. */
  showPicker(): void {
    this.open = true;
  }

  /** Closes the calendar, and gives the focus back. */
  close(): void {
    this.open = false;
  }

  /** @internal `3/4/2024` is a range of one day, but more likely the start of a longer one. Observable. */
  get unfinished(): boolean {
    return !!this.modelValue && !isWrittenOut(this.field.raw);
  }

  protected get rules(): Rules<DateRange | null, string> {
    const limits = [after(this.min ?? '', { inclusive: true }), before(this.max ?? '', { inclusive: true })];
    const validators = [...(this.required ? [required()] : []), ...limits.map(atBothEnds)];
    return { transformer: this.#transformer, validators };
  }

  /** A name is cut to the limits, as a preset is. Text that is no range is shown as it is, and read as if it were typed. */
  protected rawOf(value: string): string {
    const { locale } = this;
    const period = readPeriod(value, today(), locale);
    if (!period) return value;
    const cut = /[a-z]/.test(value) && withinLimits(period, this);
    return this.#transformer.format(cut || period, { locale });
  }

  protected get inputAttributes(): InputAttributes {
    const { locale } = this;
    return {
      autocomplete: this.autocomplete || 'off',
      spellcheck: 'false',
      placeholder: this.placeholder || joinEnds(datePattern(locale), datePattern(locale)),
      // Where nothing gives it a width, as in a toolbar, it has room for both dates.
      size: formatDateRange(EXAMPLE, locale, this.dateStyle).length,
    };
  }

  /** @internal */
  protected override renderContent(): TemplateResult {
    if (this.locked) return super.renderContent();
    const clear = html`<span class=${this.editable && this.field.raw ? 'clear' : 'clear unused'}>
      ${this.clearable ? renderClearButton(this, () => this.commit(null)) : nothing}
    </span>`;
    return super.renderContent(undefined, [clear, this.#calendar.renderToggle(messages.choose())]);
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#calendar.renderPopup()}`;
  }

  protected override update(changes: PropertyValues): void {
    this.setState('open', this.open);
    super.update(changes);
  }

  get #transformer(): Transformer<DateRange | null> {
    return (
      this.namedTransformer ?? transformerFor(JSON.stringify({ style: this.dateStyle, openEnded: this.openEnded }))
    );
  }

  #pick(range: DateRange): void {
    if (range !== this.modelValue) this.commit(range);
    this.field.reveal();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-date-range-field': GDateRangeField;
  }
}
