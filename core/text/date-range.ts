/** Ranges of days, and the text that stands for one in markup, in a native form and in an address. */
import { memoize } from '../memoize.js';

/** Both days belong to it, and are ISO dates. An end that is open is `null`. */
export interface DateRange {
  readonly start: string | null;
  readonly end: string | null;
}

/** How ISO 8601 writes an open end. */
export const OPEN_END = '..';

const ranges = /* @__PURE__ */ memoize((key): DateRange => Object.freeze(JSON.parse(key)));

/** The same days always give the same object, so that a form can tell by identity whether a range has changed. */
export function dateRange(start: string | null = null, end: string | null = null): DateRange {
  return ranges(JSON.stringify({ start, end }));
}

/** As `2024-03-04/2024-03-09`, or `2024-03-04/..`. */
export const intervalOf = ({ start, end }: DateRange): string => `${start ?? OPEN_END}/${end ?? OPEN_END}`;

export const isReversed = ({ start, end }: DateRange): boolean => !!start && !!end && end < start;

/** The days that two ranges share, if there are any. */
export function overlapOf(a: DateRange, b: DateRange): DateRange | undefined {
  const known = (...days: (string | null)[]) => days.filter((day) => !!day).sort();
  const overlap = dateRange(known(a.start, b.start).at(-1), known(a.end, b.end)[0]);
  return isReversed(overlap) ? undefined : overlap;
}
