/** What a fill writes after some cells. */
import { parseDate } from '@internationalized/date';
import { add, multiply } from '../../../core/text/decimal.js';
import { timeOf } from '../cells.js';

/** Gives the value at a position, where 0 is that of the first cell. It may lie before the cells, or after them. */
export type Series = (position: number) => unknown;

const DAY = 86_400_000;

const isDay = (value: unknown) => typeof value === 'string' && value.length === 10 && !Number.isNaN(timeOf(value));

/** The series that two cells would start, the likeliest first. */
function candidatesFor([first, second]: readonly unknown[]): Series[] {
  if (typeof first === 'number' && typeof second === 'number') {
    const step = add(second, -first);
    return [(position) => add(first, multiply(step, position))];
  }
  if (!isDay(first) || !isDay(second)) return [];
  const [start, next] = [parseDate(first as string), parseDate(second as string)];
  const months = (next.year - start.year) * 12 + next.month - start.month;
  const days = (timeOf(second) - timeOf(first)) / DAY;
  const monthAt = (position: number) => start.add({ months: months * position });
  return [
    // A day past the end of a month is taken for its last.
    (position) => `${monthAt(position).set({ day: 31 })}`,
    (position) => `${monthAt(position)}`,
    (position) => `${start.add({ days: days * position })}`,
  ];
}

/** Numbers or days that go on in equal steps are continued. Any other cells are repeated. */
export function seriesOf(values: readonly unknown[]): Series {
  const fits = (series: Series) => values.every((value, position) => series(position) === value);
  const continued = values[0] === values[1] ? undefined : candidatesFor(values).find(fits);
  return continued ?? repeating(values);
}

export const repeating =
  <Value>(values: readonly Value[]) =>
  (position: number): Value =>
    values.at(position % values.length)!;
