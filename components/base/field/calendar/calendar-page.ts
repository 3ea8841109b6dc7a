/** What a calendar shows, and where its keys lead. Dates are year, month and day, so no time zone can shift them. */
import {
  CalendarDate,
  endOfMonth,
  getDayOfWeek,
  getLocalTimeZone,
  parseDate,
  startOfMonth,
  today,
} from '@internationalized/date';
import { onClock } from '../../../../core/text/instant.js';

/** What one cell stands for. */
export type Unit = 'days' | 'months' | 'years';

/** A cell reaches from its first day to its last. */
export interface Cell {
  readonly first: CalendarDate;
  readonly last: CalendarDate;
}

const FIRST = new CalendarDate(1, 1, 1);
const LAST = new CalendarDate(9999, 12, 31);
const YEARS_A_PAGE = 20;

const LAYOUTS = {
  days: { rows: 6, columns: 7, page: { months: 1 }, leap: { years: 1 } },
  months: { rows: 4, columns: 3, page: { years: 1 }, leap: { years: 10 } },
  years: { rows: 5, columns: 4, page: { years: YEARS_A_PAGE }, leap: { years: 100 } },
} as const;

/** The day of an ISO date, date-time or instant, or of `today`. */
export function dayOf(text: string): CalendarDate {
  return text === 'today' ? today(getLocalTimeZone()) : parseDate(onClock(text).slice(0, 10));
}

export const holds = ({ first, last }: Cell, day: CalendarDate) => first.compare(day) <= 0 && day.compare(last) <= 0;

/** The grid around a cursor, which stays between the limits. It never changes: a move gives a new cursor. */
export class CalendarPage {
  readonly unit: Unit;
  readonly cursor: CalendarDate;
  readonly #locale: string;
  readonly #limits: Cell;

  constructor(unit: Unit, cursor: CalendarDate, locale: string, { min, max }: { min: string; max: string }) {
    this.unit = unit;
    this.#locale = locale;
    this.#limits = { first: min ? dayOf(min) : FIRST, last: max ? dayOf(max) : LAST };
    this.cursor = this.#clamp(cursor);
  }

  /** A cell before the year 1 or after 9999 is `undefined`. */
  get rows(): (Cell | undefined)[][] {
    const { rows, columns } = LAYOUTS[this.unit];
    const offset = this.#indexOf(this.cursor);
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => this.#cellAt(row * columns + column - offset)),
    );
  }

  /** Whether any day of a cell is within the limits. */
  allows({ first, last }: Cell): boolean {
    return first.compare(this.#limits.last) <= 0 && last.compare(this.#limits.first) >= 0;
  }

  /** The cursor in a cell, on the same day and month as far as it can be. */
  cursorIn({ first }: Cell): CalendarDate {
    if (this.unit === 'days') return first;
    return this.cursor.set(this.unit === 'months' ? { month: first.month } : { year: first.year });
  }

  /** The cursor on the page before or after; `undefined` if that is all past a limit. */
  turned(direction: 1 | -1): CalendarDate | undefined {
    const target = this.#turn(direction, 'page');
    const pageOf = ({ year, month }: CalendarDate) =>
      ({ days: year * 12 + month, months: year, years: Math.floor(year / YEARS_A_PAGE) })[this.unit];
    return pageOf(target) === pageOf(this.cursor) ? undefined : target;
  }

  /** Where a key leads, if it is one that moves. `ArrowRight` means "towards the end". */
  destination(key: string, shift: boolean): CalendarDate | undefined {
    if (key === 'PageUp' || key === 'PageDown') return this.#turn(key === 'PageUp' ? -1 : 1, shift ? 'leap' : 'page');
    const { columns } = LAYOUTS[this.unit];
    const column = this.#indexOf(this.cursor) % columns;
    const count = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      Home: -column,
      End: columns - 1 - column,
    }[key];
    return count === undefined ? undefined : this.#clamp(this.cursor.add({ [this.unit]: count }));
  }

  #turn(direction: 1 | -1, by: 'page' | 'leap'): CalendarDate {
    return this.#clamp(this.cursor[direction > 0 ? 'add' : 'subtract'](LAYOUTS[this.unit][by]));
  }

  #indexOf(date: CalendarDate): number {
    if (this.unit === 'days') return getDayOfWeek(startOfMonth(date), this.#locale) + date.day - 1;
    return this.unit === 'months' ? date.month - 1 : date.year % YEARS_A_PAGE;
  }

  /** The cell that is `distance` cells after the cursor's. */
  #cellAt(distance: number): Cell | undefined {
    const { cursor, unit } = this;
    if (unit === 'days') {
      const exists = distance >= FIRST.compare(cursor) && distance <= LAST.compare(cursor);
      const day = cursor.add({ days: distance });
      return exists ? { first: day, last: day } : undefined;
    }
    if (unit === 'months') {
      const first = new CalendarDate(cursor.year, cursor.month + distance, 1);
      return { first, last: endOfMonth(first) };
    }
    const year = cursor.year + distance;
    return year < 1 ? undefined : { first: new CalendarDate(year, 1, 1), last: new CalendarDate(year, 12, 31) };
  }

  #clamp(date: CalendarDate): CalendarDate {
    const { first, last } = this.#limits;
    return date.compare(first) < 0 ? first : date.compare(last) > 0 ? last : date;
  }
}
