/** Works out what columns of text hold. Each column is surveyed first, so that one can settle what another leaves open. */
import { resolveLocale } from '../../../core/i18n/locale.js';
import { defineMessages } from '../../../core/i18n/messages.js';
import { portion, type Work } from '../../../core/slices.js';
import { timeOf } from '../../table/cells.js';
import { sampleOf } from '../../table/columns.js';
import { surveyDates } from './date-column.js';
import { surveyMonths } from './month-column.js';
import { CODE_HEADER, numberFormOf, surveyNumbers } from './number-column.js';
import { everyValue, isFiller, mergesTexts, valuesOf, type Reading, type Survey, type TextColumn } from './readings.js';
import type { Finding, Findings, Notation } from '../types.js';

export interface TypingOptions {
  readonly locale?: string;
  /** Whether the file's format suggests a decimal point, as JSON and comma separators do. */
  readonly prefersPoint: boolean;
  /** Whether the cells of a column with no declared type have to stay text, as those of JSON do. */
  readonly keepsText?: boolean;
}

const refusals = {
  number: defineMessages('number', { invalid: 'Enter a number, such as {example}.' }).invalid,
  date: defineMessages('date', { invalid: 'Enter a date that exists, written as in {example}.' }).invalid,
};

const TRUE = /^(true|t|yes|y|1|on|x|✓|wahr|ja|vrai|oui|verdadero|s[ií]|vero|sim)$/i;
const FALSE = /^(false|f|no|n|0|off|falsch|nein|nee|faux|non|falso|não)$/i;

const readBoolean = (text: string) => TRUE.test(text) || (FALSE.test(text) ? false : undefined);

const BOOLEANS: Survey = { type: 'boolean', choose: () => readBoolean };

function* survey(column: TextColumn, { locale, prefersPoint }: TypingOptions): Work<Survey | undefined> {
  const { type, cells } = column;
  const customary = prefersPoint || !locale ? 'point' : numberFormOf(locale);
  if (type === 'number') return yield* surveyNumbers(column, customary);
  if (type === 'date') return yield* surveyDates(column, locale);
  if (type === 'boolean') return BOOLEANS;
  if (type || (yield* everyValue(cells, () => false))) return undefined;
  if (yield* everyValue(cells, (text) => /^(true|false)$/i.test(text))) return BOOLEANS;
  const dates = yield* surveyDates(column, locale);
  if (dates || CODE_HEADER.test(column.field)) return dates;
  return (yield* surveyMonths(column, locale)) ?? (yield* surveyNumbers(column, customary));
}

function notationOf(type: 'number' | 'date', read: Reading, example: string, { complete }: Survey): Notation {
  return {
    read: (text) => read(text.trim()),
    accept(entry) {
      const text = entry.trim();
      if (isFiller(text)) return { value: text };
      const value = complete ? complete(text) : text;
      return value && read(value) !== undefined ? { value } : { problem: refusals[type]({ example }) };
    },
  };
}

/** Replaces the cells of a column with no declared type by their values, unless that would lose something. */
function* infer(column: TextColumn, found: Survey, read: Reading, keepsText?: boolean): Work<Finding | undefined> {
  const { type, decimals } = found;
  const cells = column.cells as string[];
  if (!keepsText && !column.keepsText && !found.keepsText) {
    const values = yield* valuesOf(cells, read);
    if (found.isDistinct || !(yield* mergesTexts(cells, values))) {
      column.cells = values;
      if (decimals) return { type, decimals };
      return sampleOf(cells).some((cell) => isFiller(cell.trim())) ? { type } : undefined;
    }
  }
  // A table reads ISO dates by itself.
  if (type === 'boolean' || (yield* everyValue(cells, (text) => !Number.isNaN(timeOf(text))))) return undefined;
  const example = cells.find((cell) => !isFiller(cell.trim()))!.trim();
  return { type, notation: notationOf(type, read, example, found) };
}

/**
 * Gives columns their values: by their declared type, or else by one that leaves no room for misreading. Returns what
 * the values do not show.
 */
export function* typeColumns(columns: readonly TextColumn[], options: TypingOptions): Work<Findings> {
  const resolve = (tag?: string) => (tag ? resolveLocale(tag) : undefined);
  const settings = { ...options, locale: resolve(options.locale) };
  const step = <T>(index: number, work: Work<T>) =>
    portion(index / columns.length / 2, (index + 1) / columns.length / 2, work);

  const surveys: (Survey | undefined)[] = [];
  const proofs = { number: new Set<string>(), date: new Set<string>(), boolean: new Set<string>() };
  for (const [index, column] of columns.entries()) {
    const found = yield* step(index, survey({ ...column, locale: resolve(column.locale) }, settings));
    if (found?.proves) proofs[found.type].add(found.proves);
    surveys.push(found);
  }

  const findings = new Map<string, Finding>();
  for (const [index, column] of columns.entries()) {
    const found = surveys[index];
    const [proven, contradiction] = found ? proofs[found.type] : [];
    const chosen = found?.choose(contradiction ? undefined : proven);
    const read = chosen ?? found?.likeliest;
    if (!found || !read) continue;
    if (column.type) {
      column.cells = yield* step(columns.length + index, valuesOf(column.cells, read));
      if (found.decimals) findings.set(column.field, { type: found.type, decimals: found.decimals });
    } else {
      const finding = yield* step(columns.length + index, infer(column, found, read, options.keepsText || !chosen));
      if (finding) findings.set(column.field, finding);
    }
  }
  return findings;
}
