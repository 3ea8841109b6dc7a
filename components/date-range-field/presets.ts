/** The ranges that a date range field offers by name. */
import { unknownName, UsageError } from '../../core/diagnostics.js';
import { dateRange, overlapOf, type DateRange } from '../../core/text/date-range.js';
import { namesIn } from '../../core/text/names.js';
import { isPeriodName, PERIOD_NAMES, periodLabel, readPeriod } from '../../core/text/periods.js';
import { today } from '../../forms/validators/order.js';
import { readOption } from '../base/choice/child-options.js';
import { reportMistake } from '../base/element/mistakes.js';
import type { GDateRangeField } from './date-range-field.js';

export interface Preset {
  readonly label: string;
  /** Missing if it cannot be chosen. */
  readonly range?: DateRange;
}

const COMMON = 'today yesterday last-7-days last-30-days this-month last-month this-year';

export function checkPresets(names: string): void {
  const unknown = namesIn(names).find((name) => !isPeriodName(name));
  if (unknown) throw unknownName('preset', unknown, PERIOD_NAMES);
}

/** The part of a range that lies between a field's `min` and `max`. */
export function withinLimits(range: DateRange, { min, max }: GDateRangeField): DateRange | undefined {
  const dayOf = (limit: string) => (limit === 'today' ? today() : limit || null);
  return overlapOf(range, dateRange(dayOf(min), dayOf(max)));
}

/** Those that `presets` names, and then the field's options. A wrong option is reported, and cannot be chosen. */
export function presetsOf(field: GDateRangeField, locale: string): Preset[] {
  const rangeOf = (value: unknown) => {
    const period = readPeriod(String(value), today(), locale);
    if (period && (field.openEnded || (period.start && period.end))) return withinLimits(period, field);
    const advice = period ? 'needs "open-ended"' : 'is no range. Write it as in "2024-03-04/today" or "last-90-days"';
    reportMistake(field, new UsageError(`The option "${value}" ${advice}.`));
    return undefined;
  };
  const names = field.presets === null ? [] : namesIn(field.presets || COMMON);
  const options = [...field.querySelectorAll(':scope > :is(g-option, option):not([hidden])')].map(readOption);
  return [
    ...names.map((name) => ({ label: periodLabel(name, locale), range: rangeOf(name) })),
    ...options.map(({ label, value, disabled }) => ({ label, range: disabled ? undefined : rangeOf(value) })),
  ];
}
