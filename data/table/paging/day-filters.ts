/** A server compares a day with a time as if it were midnight in its own zone. The user means all of their own day. */
import type { ListFilter } from '../../../remote/dialect.js';
import { readerOf } from '../cells.js';

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(\.\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/;

const isDay = (end: unknown): end is string => typeof end === 'string' && DAY.test(end);

export function hasDay(filter: ListFilter): boolean {
  return typeof filter === 'object' && (isDay(filter.min) || isDay(filter.max));
}

/** A time of the user's day, in UTC. */
function instantOf(day: string, time: string, fraction: string): string {
  return `${new Date(`${day}T${time}`).toISOString().slice(0, 19)}${fraction}Z`;
}

function widen(filter: ListFilter, values: readonly unknown[]): ListFilter {
  const moments = values.map((value) => MOMENT.exec(String(value))).filter((moment) => !!moment);
  if (typeof filter !== 'object' || !moments.length) return filter;
  const { min, max } = filter;
  if (!moments.some(([, , zone]) => zone)) return isDay(max) ? { ...filter, max: `${max}T23:59:59.999999` } : filter;

  // With as many digits as the values have, since some servers compare them as text.
  const fraction = moments.map(([, digits = '']) => digits).reduce((a, b) => (b.length > a.length ? b : a));
  return {
    ...filter,
    ...(isDay(min) && { min: instantOf(min, '00:00:00', fraction.replace(/\d/g, '0')) }),
    ...(isDay(max) && { max: instantOf(max, '23:59:59', fraction.replace(/\d/g, '9')) }),
  };
}

/** The filters, with each day turned into its first or last moment where `sample` shows that the field holds times. */
export function withWholeDays(
  filters: Readonly<Record<string, ListFilter>>,
  sample: readonly object[],
): Record<string, ListFilter> {
  const entries = Object.entries(filters).map(([field, filter]) => [field, widen(filter, sample.map(readerOf(field)))]);
  return Object.fromEntries(entries);
}
