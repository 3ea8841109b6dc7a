/** What `before` and `after` share. */
import { formatDateTime, formatTime } from '../../core/text/date-format.js';
import { UsageError } from '../../core/diagnostics.js';
import { instantOf, isInstant, onClock } from '../../core/text/instant.js';
import type { Message, MessageParams } from '../../core/i18n/messages.js';
import type { Issue, Validator } from '../types.js';

type Point = string | number | bigint;

/** An ISO date, time, date-time or instant, `today`, a number, or the value of another field. An empty one limits nothing. */
export type Limit = Point | { readonly field: string };

export interface LimitOptions {
  /** The limit itself is valid too. */
  readonly inclusive?: boolean;
}

export const isLimit = (text: string): boolean =>
  isInstant(text) || /^(today|\d{4}-\d\d(-\d\d(T[\d:.]+)?)?|\d\d:[\d:.]+)$/.test(text);

/** The user's day, as an ISO date. */
export function today(): string {
  const now = new Date();
  return new Date(+now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/**
 * The sign of `a - b`. Against a date, only the day of a date-time counts; `14:30` is `14:30:00`. An instant
 * counts as the user's clock shows it, except against another.
 */
function compare(a: Point, b: Point): number {
  if (typeof a === 'string' && typeof b === 'string') {
    if (isInstant(a) && isInstant(b)) return Math.sign(instantOf(a) - instantOf(b));
    const timed = a.includes(':') && b.includes(':');
    const digits = (text: string) => (timed ? text.replace(/\D/g, '').padEnd(20, '0') : text.slice(0, 10));
    [a, b] = [digits(onClock(a)), digits(onClock(b))];
  }
  return a < b ? -1 : +(a > b);
}

/** Accepts values on one `side` of a limit: -1 is before it. */
export function ordered(
  side: -1 | 1,
  limit: Limit,
  inclusive: boolean,
  message: (params: MessageParams) => Message,
  names: Pick<Issue, 'rule' | 'constraint'>,
): Validator<Point | null> {
  if (typeof limit === 'string' && limit && !isLimit(limit)) {
    throw new UsageError(`Bad limit "${limit}": write it as in 2024-03-04, 14:30 or 2024-03-04T14:30.`);
  }
  return (value, { get, locale }) => {
    if (value == null || value === '') return true;
    const point = (typeof limit === 'object' ? get(limit.field) : limit === 'today' ? today() : limit) as Point | null;
    if (point == null || point === '') return true;
    const order = compare(value, point);
    if (order === side || (inclusive && !order)) return true;
    const shown = typeof point === 'string' ? formatDateTime(formatTime(onClock(point), locale), locale) : point;
    return { message: message({ limit: shown }), ...names };
  };
}
