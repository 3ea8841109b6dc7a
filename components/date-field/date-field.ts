import type { DateStyle } from '../../core/text/date-text.js';
import { memoize } from '../../core/memoize.js';
import { date } from '../../forms/transformers/date.js';
import type { Transformer } from '../../forms/types.js';
import { gives } from '../base/element/expressions/gives.js';
import type { InputAttributes } from '../base/field/input-element.js';
import { property } from '../base/element/property.js';
import { datePattern } from '../base/field/calendar/calendar-controller.js';
import { CalendarElement } from '../base/field/calendar/calendar-element.js';
import { checkDayLimit } from '../base/field/calendar/day-limit.js';
import { dates } from '../base/field/timelines.js';

const transformerFor = memoize((style) => date({ style: style as DateStyle }));

/**
 * A field for a day, typed as the locale writes it or picked from a calendar. Its value is `2024-03-04`. A two-digit
 * year is less than 80 years back or at most 20 ahead; four digits are taken literally.
 *
 * The down arrow, alone or with Alt, opens the calendar. There the arrow keys move by days and weeks, Home and End to
 * the ends of the week, and the Page keys by months, with Shift by years. Enter and Space pick; Escape closes.
 *
 * Its state, for expressions: `value`, an ISO date or `null`.
 *
 * @tag g-date-field
 * @attr required-message - Replaces a rule's message. Likewise for `parse`, `min`, `max` and `step`.
 * @slot prefix - Stands before the text, inside the box.
 * @slot suffix - Stands after it.
 * @fires input - The user has edited the text.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline around the input.
 * @csspart input - The native input.
 * @csspart toggle - The button that opens the calendar.
 * @csspart toggle-icon - Its icon.
 * @csspart popup - The calendar.
 * @csspart month-button - Shows the months.
 * @csspart year-button - Shows the years.
 * @csspart previous - Turns a page back.
 * @csspart previous-icon - Its icon.
 * @csspart next - Turns a page on.
 * @csspart next-icon - Its icon.
 * @csspart weekday - The heading of a column of days.
 * @csspart cell - A day, a month or a year.
 * @csspart cell-selected - The cell that holds the value.
 * @csspart cell-today - The cell that holds today.
 * @csspart cell-outside - A day of the month before or after.
 * @csspart cell-disabled - A cell past `min` or `max`, or a day between steps.
 * @csspart today-button - Picks today.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 * @cssstate open - The calendar is showing.
 */
export class GDateField extends CalendarElement {
  /** What kind of native input it stands for. */
  readonly type = 'date';

  /** The earliest valid day: an ISO date, or `today`. */
  @property({ check: checkDayLimit }) min = '';

  /** The latest valid day: an ISO date, or `today`. */
  @property({ check: checkDayLimit }) max = '';

  /** An expression that gives `min`. */
  @property({ attribute: 'min-from', onChange: gives('min', { as: String }) }) minFrom = '';

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: String }) }) maxFrom = '';

  /** @internal */
  protected readonly timeline = dates;

  /** Midnight of the day in UTC, or `null`. */
  get valueAsDate(): Date | null {
    return this.value ? new Date(this.valueAsNumber) : null;
  }
  set valueAsDate(date: Date | null) {
    this.valueAsNumber = date?.getTime() ?? NaN;
  }

  /** @internal */
  protected isOnStep(day: string): boolean {
    const { step, base = 0 } = this.range;
    return !step || (dates.toNumber(day) - base) % step === 0;
  }

  /** @internal */
  protected get ownTransformer(): Transformer<string | null> {
    return transformerFor(this.dateStyle ?? 'numeric');
  }

  protected override get inputAttributes(): InputAttributes {
    return { ...super.inputAttributes, placeholder: this.placeholder || datePattern(this.locale) };
  }

  /** @internal */
  protected pick(day: string): void {
    if (day !== this.value) this.commit(day);
    this.field.reveal();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-date-field': GDateField;
  }
}
