/** Ranges of days as people write them, in any locale. Whatever `formatDateRange` writes, `parseDateRange` reads back. */
import { defineMessages } from '../i18n/messages.js';
import { memoize } from '../memoize.js';
import { dateNotation } from './date-locale.js';
import { dateRange, isReversed, type DateRange } from './date-range.js';
import { formatDate, readDate, type DateOptions, type DateStyle } from './date-text.js';
import { MAX_DATE_LENGTH, simplify } from './date-words.js';
import type { Parsed } from './number-text.js';

export interface DateRangeOptions extends Pick<DateOptions, 'thisYear'> {
  /** One end may be left out. */
  readonly openEnded?: boolean;
}

const messages = /* @__PURE__ */ defineMessages('dateRange', {
  invalid: 'Enter two dates that exist, written as in {example}.',
  reversed: 'The end is before the start. Write the earlier date first, as in {example}.',
  open: 'Enter both a start and an end, as in {example}.',
});

/** Its days cannot be taken for months, so it shows the order. */
export const EXAMPLE: DateRange = { start: '2024-12-24', end: '2024-12-31' };

/** The words that stand before the start, between the two dates, and after the end. English is understood everywhere. */
const WORDS: Readonly<Record<string, readonly [before: string, between: string, after?: string]>> = {
  ar: ['من|منذ|بين', 'إلى|الى|حتى|و'],
  de: ['von|vom|ab|seit|zwischen', 'bis zum|bis|und'],
  en: ['from|since|between', 'up to|to|until|till|through|thru|and'],
  es: ['desde el|desde|del|de|entre el|entre', 'hasta el|hasta|al|a|y el|y'],
  fa: ['از', 'تا'],
  fr: ['à partir du|depuis le|du|de|entre le|entre', "jusqu['’]au|au|à|et le|et"],
  he: ['מ-?|בין', 'ועד|עד|ל-'],
  hi: ['', 'से', 'तक'],
  it: ['dal|da|tra il|tra', 'fino al|al|a|e il|e'],
  ja: ['', 'から', 'まで'],
  ko: ['', '부터|에서', '까지'],
  nl: ['vanaf|van|sinds|tussen', 'tot en met|t/m|tot|en'],
  pl: ['od', 'do'],
  pt: ['a partir de|desde|de|entre', 'até|a|e'],
  ru: ['со|с|от', 'по|до'],
  tr: ['', 'ile', 'arasında|arası'],
  zh: ['从|從|自', '至|到', '止'],
};

/** These languages put no space between a date and the word that follows it. */
const UNSPACED = /^(ja|ko|zh)$/;

/** What can only stand between two dates. A dash can also stand inside one, unless it has a space or an end beside it. */
const SIGNS = /-*>|[→…]|\.{2,}|(?:^| )-+|-+(?: |$)/g;

const patternsOf = /* @__PURE__ */ memoize((locale) => {
  const language = locale.toLowerCase().split('-')[0]!;
  const [before, between, after] = [0, 1, 2].map((place) => {
    const words = simplify([WORDS[language]?.[place], WORDS.en![place]].filter(Boolean).join('|')) || '(?!)';
    return UNSPACED.test(language) ? `(?:${words})` : `(?<![\\p{L}\\p{M}])(?:${words})(?![\\p{L}\\p{M}])`;
  });
  return {
    before: new RegExp(`^${before}`, 'u'),
    between: new RegExp(between!, 'gu'),
    after: new RegExp(`${after}$`, 'u'),
  };
});

interface Fields {
  readonly year?: string;
  readonly month?: string;
  readonly day: string;
}

/** Reads simplified text. Each method gives `undefined` for a text that it cannot be sure of. */
class RangeReader {
  readonly #locale: string;
  readonly #options: DateOptions;

  constructor(locale: string, options: DateOptions) {
    this.#locale = locale;
    this.#options = options;
  }

  read(text: string): DateRange | undefined {
    const { before, between, after } = patternsOf(this.#locale);
    const bare = text.replace(before, '').replace(after, '').trim();
    const sides = bare
      .replace(SIGNS, '~')
      .replace(between, '~')
      .split(/\/? *~[~ /]*/);
    if (sides.length === 2) return this.#pair(sides[0]!, sides[1]!) ?? this.#unmarked(bare);
    const range = this.#dashed(bare) ?? this.#unmarked(bare);
    const day = range ? undefined : this.#single(bare);
    // "From 4 March" names only the start.
    return day ? dateRange(after.test(text) ? null : day, before.test(text) ? null : day) : range;
  }

  #date(text: string): string | undefined {
    return readDate(text, this.#locale, this.#options);
  }

  /** A lone dash between digits is no part of a date: "Mar 4-19" is not in 2019. */
  #single(text: string): string | undefined {
    const mayBeRange = text.split('-').length === 2 && (/\d\.?-\d/.test(text) || !/\d{4}/.test(text));
    return mayBeRange ? undefined : this.#date(text);
  }

  /** Two dates around the only dash. */
  #dashed(text: string): DateRange | undefined {
    const sides = text.split('-');
    return sides.length === 2 ? this.#pair(sides[0]!, sides[1]!) : undefined;
  }

  /** Two whole dates with anything between them, if there is only one place where the first can end. */
  #unmarked(text: string): DateRange | undefined {
    const ranges = new Set<DateRange>();
    for (const { index, 0: gap } of text.matchAll(/[ ,;/-]+/g)) {
      const [start, end] = [text.slice(0, index), text.slice(index + gap.length)].map((side) => this.#single(side));
      if (start && end) ranges.add(dateRange(start, end));
    }
    return ranges.size === 1 ? [...ranges][0] : undefined;
  }

  /** One side may be blank. Or it may leave out the year or the month that the other has, as in "Mar 4 – 9, 2024". */
  #pair(left: string, right: string): DateRange | undefined {
    const [start, end] = [this.#date(left), this.#date(right)];
    if ((start && (end || !right)) || (end && !left)) return dateRange(start, end);
    const [first, last] = [this.#fields(left, start), this.#fields(right, end)];
    if (!first || !last) return undefined;
    // "9/2024" is a month, unless the start has only the name of a month and a day.
    const endsWithDayAndYear = !start && !first.year && /\p{L}/u.test(left);
    if ((first.year && !first.month) || (last.year && !last.month && !endsWithDayAndYear)) return undefined;
    const [from, to] = [this.#complete({ ...last, ...first }), this.#complete({ ...first, ...last })];
    return from && to ? dateRange(from, to) : undefined;
  }

  /** The fields that a side has. `whole` is its date, if it has them all. */
  #fields(text: string, whole?: string): Fields | undefined {
    const { months, order } = dateNotation(this.#locale);
    if (whole) return { year: whole.slice(0, 4), month: whole.slice(5, 7), day: whole.slice(8) };
    const { numbers, words } = (!/[:+%\p{S}]/u.test(text) && months.read(text)) || { numbers: [], words: [] };
    const [a = '', b = ''] = numbers;
    if (words.length === 1 && numbers.length === 1) return { month: String(words[0]), day: a };
    if (words.length || !a || numbers.length > 2) return undefined;
    if (!b) return { day: a };
    if (b.length === 4) return { year: b, day: a };
    return order === 'dmy' ? { month: b, day: a } : { month: a, day: b };
  }

  #complete({ year, month, day }: Fields): string | undefined {
    return year && month ? this.#date(`${year}/${month}/${day}`) : undefined;
  }
}

/** Joins the texts of two ends. */
export const joinEnds = (start: string, end: string): string => `${start || '…'} – ${end || '…'}`;

export function formatDateRange({ start, end }: DateRange, locale: string, style?: DateStyle): string {
  return joinEnds(formatDate(start ?? '', locale, style), formatDate(end ?? '', locale, style));
}

/** Reads a typed or pasted range. One date is a range of one day. The ends are never swapped. */
export function parseDateRange(text: string, locale: string, options: DateRangeOptions = {}): Parsed<DateRange> {
  const refuse = (cause: keyof typeof messages) => ({
    problem: messages[cause]({ example: formatDateRange(EXAMPLE, locale) }),
  });
  const reader = new RangeReader(locale, options);
  const range = text.length > 2 * MAX_DATE_LENGTH ? undefined : reader.read(simplify(text).trim());
  if (!range || (!range.start && !range.end)) return refuse('invalid');
  if (isReversed(range)) return refuse('reversed');
  return options.openEnded || (range.start && range.end) ? { value: range } : refuse('open');
}

/** Whether a range's text has both its years in full, and a last day that cannot get another digit. */
export function isWrittenOut(text: string): boolean {
  const simple = simplify(text);
  return simple.match(/\d{4,}/g)?.length === 2 && !/\d{4}\D+\d+\D+[1-3]$/.test(simple);
}
