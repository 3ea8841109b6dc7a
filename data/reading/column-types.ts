/** Turns columns of text into numbers, dates and booleans. */
import { resolveLocale } from '../../core/i18n/locale.js';
import { portion, type Work } from '../../core/slices.js';
import { declaredDates, evidentDates } from './date-column.js';
import { holdsQuantities, numberFormOf, numberReadings, type NumberForm } from './number-column.js';
import { convert, everyValue, tally } from './readings.js';
import type { ColumnHint } from './types.js';

export interface TextColumn extends ColumnHint {
  /** Texts, which are replaced by their values. */
  readonly cells: unknown[];
}

export interface TypingOptions {
  readonly locale?: string;
  /** Whether the file's format suggests a decimal point, as JSON and comma separators do. */
  readonly prefersPoint: boolean;
}

const TRUE = /^(true|t|yes|y|1|on|x|✓|wahr|ja|vrai|oui|verdadero|s[ií]|vero|sim)$/i;
const FALSE = /^(false|f|no|n|0|off|falsch|nein|nee|faux|non|falso|não)$/i;

const readBoolean = (text: string) => TRUE.test(text) || (FALSE.test(text) ? false : undefined);

/** Converts a number column, unless its cells leave the form open. Returns the form that they show, if any. */
function* typeNumbers({ cells, type, locale }: TextColumn): Work<NumberForm | 'open' | undefined> {
  const readings = numberReadings();
  const { leaders, isComplete, unclear } = yield* tally(cells, readings);
  if (!type && !isComplete) return undefined;
  if (unclear && !locale) return 'open';
  yield* convert(cells, readings[unclear && locale ? numberFormOf(locale) : leaders[0]!]);
  return leaders.length === 1 ? leaders[0] : undefined;
}

function* typeColumn(column: TextColumn, locale?: string): Work<NumberForm | 'open' | undefined> {
  const { field, type, cells } = column;
  if (type === 'number') return yield* typeNumbers(column);
  if (type === 'boolean') yield* convert(cells, readBoolean);
  if (type === 'date') yield* convert(cells, yield* declaredDates(cells, column, locale));
  if (type || (yield* everyValue(cells, () => false))) return undefined;

  if (yield* everyValue(cells, (text) => /^(true|false)$/i.test(text))) {
    yield* convert(cells, readBoolean);
    return undefined;
  }
  const dates = yield* evidentDates(cells, column.locale ?? locale);
  if (dates) yield* convert(cells, dates);
  else if (yield* holdsQuantities(field, cells)) return yield* typeNumbers(column);
  return undefined;
}

/** Converts columns in place: to their declared type, or else to one that leaves no room for misreading. */
export function* typeColumns(columns: readonly TextColumn[], options: TypingOptions): Work<void> {
  const resolve = (tag?: string) => (tag ? resolveLocale(tag) : undefined);
  const locale = resolve(options.locale);
  const shown = new Set<NumberForm>();
  const open: TextColumn[] = [];
  for (const [index, column] of columns.entries()) {
    const work = typeColumn({ ...column, locale: resolve(column.locale) }, locale);
    const form = yield* portion(index / columns.length, (index + 1) / columns.length, work);
    if (form === 'open') open.push(column);
    else if (form) shown.add(form);
  }

  // Columns that hold only the likes of 1.234 follow the rest of the file.
  const customary = options.prefersPoint || !locale ? 'point' : numberFormOf(locale);
  for (const { type, cells } of open) {
    const form = shown.size === 1 ? [...shown][0] : type && customary;
    if (form) yield* convert(cells, numberReadings()[form]);
  }
}
