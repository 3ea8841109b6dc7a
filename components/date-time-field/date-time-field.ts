import { readDate, readDateTime, type DateStyle } from '../../core/text/date-text.js';
import { instantOf, instantText, isInstant, onClock } from '../../core/text/instant.js';
import { memoize } from '../../core/memoize.js';
import { formatTime } from '../../core/text/time-text.js';
import { dateTime } from '../../forms/transformers/date-time.js';
import type { Transformer } from '../../forms/types.js';
import { isLimit } from '../../forms/validators/order.js';
import { gives } from '../base/element/expressions/gives.js';
import type { InputAttributes } from '../base/field/input-element.js';
import { property } from '../base/element/property.js';
import { datePattern } from '../base/field/calendar/calendar-controller.js';
import { CalendarElement } from '../base/field/calendar/calendar-element.js';
import { limitCheck } from '../base/field/temporal-element.js';
import { dateTimes } from '../base/field/timelines.js';

/** `initial` is the `value` attribute, which stands in until a value is loaded or set. */
const transformerFor = memoize((key): Transformer<string | null> => {
  const [style, instant, initial] = JSON.parse(key) as [DateStyle, boolean, string];
  const { parse, format } = dateTime({ style, instant });
  return { format, parse: (raw, context) => parse(raw, { ...context, origin: context.origin ?? initial }) };
});

/** HTML allows a space between the date and the time. */
const read = (limit: unknown) => String(limit).replace(/^(\d{4}-\d\d-\d\d) /, '$1T');

const check = limitCheck(
  /^(today|\d{4}-\d\d-\d\d(T.+)?)$/,
  '2024-03-04T14:30 or 2024-03-04, or "today"',
  (limit) =>
    isLimit(limit) && (limit === 'today' || isInstant(limit) || readDate(limit, 'en') || readDateTime(limit, 'en')),
);

/**
 * A field for a day and a time on the clock, with no zone. Its value is `2024-03-04T14:30`.
 *
 * Given an instant, which has `Z` or an offset, it shows that in the user's zone and gives an instant back, such as
 * `2024-03-04T13:30:00Z`. A time that the clocks skip is then refused.
 *
 * Its calendar is that of `g-date-field`. Picking a day keeps the time, or starts from midnight, within `min` and `max`.
 * The time is then selected, so that typing replaces it.
 *
 * Its state, for expressions: `value`, an ISO date-time or `null`.
 *
 * @tag g-date-time-field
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
 * @csspart cell-disabled - A cell past `min` or `max`.
 * @csspart today-button - Picks today.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 * @cssstate open - The calendar is showing.
 */
export class GDateTimeField extends CalendarElement {
  /** What kind of native input it stands for. */
  readonly type = 'datetime-local';

  /** The earliest valid value: an ISO date-time, an instant, a whole day, or `today`. */
  @property({ read, check }) min = '';

  /** The latest valid value: an ISO date-time, an instant, a whole day, or `today`. */
  @property({ read, check }) max = '';

  /** An expression that gives `min`. */
  @property({ attribute: 'min-from', onChange: gives('min', { as: String }) }) minFrom = '';

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: String }) }) maxFrom = '';

  /** Every value is an instant, a new one too. */
  @property({ type: Boolean }) instant = false;

  /** @internal */
  protected readonly timeline = dateTimes;

  /** The milliseconds since 1970; `NaN` while there is no value. One that is no instant is read as UTC. */
  override get valueAsNumber(): number {
    return isInstant(this.value) ? instantOf(this.value) : super.valueAsNumber;
  }
  override set valueAsNumber(milliseconds: number) {
    const asInstant = (this.instant || isInstant(this.value)) && isInstant(milliseconds);
    if (asInstant) this.value = instantText(milliseconds);
    else super.valueAsNumber = milliseconds;
  }

  /** The ISO text that a native form submits; empty while the text does not parse. */
  override get value(): string {
    return super.value;
  }
  override set value(value: string | null | undefined) {
    // Only a typed value tells the field whether it holds an instant.
    if (isInstant(value) || /^\d{4}-\d\d-\d\dT/.test(value ?? '')) this.modelValue = value;
    else super.value = value;
  }

  /** @internal */
  protected get ownTransformer(): Transformer<string | null> {
    return transformerFor(
      JSON.stringify([this.dateStyle, this.instant, isInstant(this.defaultValue) ? this.defaultValue : '']),
    );
  }

  protected override get inputAttributes(): InputAttributes {
    return { ...super.inputAttributes, placeholder: this.placeholder || `${datePattern(this.locale)} --:--` };
  }

  /** @internal The time is typed afterwards, so any day will do. */
  protected isOnStep(): boolean {
    return true;
  }

  /** @internal */
  protected pick(day: string): void {
    const [min, max, before] = [onClock(this.min), onClock(this.max), onClock(this.value)];
    let value = `${day}T${before.slice(11) || '00:00'}`;
    if (min.includes('T') && value < min) value = min;
    if (max.includes('T') && value > max) value = max;
    // As text, since the value may have to become an instant.
    if (value !== before) this.commitText(this.rawOf(value));
    const input = this.control!;
    const start = input.value.lastIndexOf(formatTime(value.slice(11), this.locale));
    input.focus();
    if (start >= 0) input.setSelectionRange(start, input.value.length);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-date-time-field': GDateTimeField;
  }
}
