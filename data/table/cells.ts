/** What a cell holds, and how that reads as its column's type. */
import { formatDate, formatDateTime } from '../../core/text/date-format.js';
import { memoize } from '../../core/memoize.js';
import { getPath, parsePath, type PathSegments } from '../../core/path.js';
import type { ColumnType, Notation } from '../reading/types.js';
import type { ColumnOptions } from './values/column-options.js';

export interface CellSpec {
  /** A property name, or a path such as `address.city`. */
  readonly field: string;
  readonly type: ColumnType;
  readonly locale: string;
  /** The cells have been through a file reader, so text in a number column is text that did not parse. */
  readonly parsed?: boolean;
  /** @internal How its texts are read, if a file reader has left numbers or dates as they were written. */
  readonly notation?: Notation;
  /** @internal Whether its numbers are no quantities, whatever the field is called. */
  readonly isCode?: boolean;
  /** @internal The fewest decimals that its numbers show, as its file writes them. */
  readonly decimals?: number;
  /** @internal Its cells are shown, sorted and searched as the labels of these. */
  readonly options?: ColumnOptions;
}

export type Reader = (row: object) => unknown;

/** The own keys that spell a field with dots between them. A key may hold dots itself, as `app.example/tier` does. */
export function keysTo(record: unknown, field: string): string[] | undefined {
  if (!record || typeof record !== 'object') return undefined;
  if (Object.hasOwn(record, field)) return [field];
  for (let dot = field.indexOf('.'); dot >= 0; dot = field.indexOf('.', dot + 1)) {
    const key = field.slice(0, dot);
    const rest = Object.hasOwn(record, key) && keysTo(record[key as keyof object], field.slice(dot + 1));
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** Reads a field of a row. A property with that very name wins over a path, since headers may hold dots. */
export function readerOf(field: string): Reader {
  const own: Reader = (row) => (row as Record<string, unknown> | null)?.[field];
  if (!/[.[]/.test(field) && !(field in Object.prototype)) return own;
  let path: PathSegments = [field];
  try {
    path = parsePath(field);
  } catch {
    // A header such as "Price [€]" is no path.
  }
  return (row) => {
    if (Object.hasOwn(row ?? {}, field)) return own(row);
    const value = getPath(row, path);
    return value === undefined ? getPath(row, keysTo(row, field) ?? path) : value;
  };
}

export function isEmpty(value: unknown): boolean {
  return value == null || value === '';
}

/** A value as written. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (!value || typeof value !== 'object') return String(value ?? '');
  if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? '…' : plainText(item))).join(', ');
  if (value instanceof Date) return value.toJSON() ?? String(value);
  try {
    const isPlain = typeof value.toString !== 'function' || value.toString === Object.prototype.toString;
    return isPlain ? JSON.stringify(value) : String(value);
  } catch {
    return '…';
  }
}

const ISO_DATE = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?(Z|[+-]\d\d):?(\d\d)?)?)?$/;

/** Milliseconds, or `NaN`. A date or time with no zone is read as UTC, so that the system's zone cannot shift it. */
export function timeOf(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  const [, date, day, time = '00:00', zone = 'Z', minutes = '00'] =
    (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  // Engines roll 30 February over into March.
  if (!date || (Number(day) > 28 && new Date(date).getUTCDate() !== Number(day))) return NaN;
  return Date.parse(`${date}T${time}${zone === 'Z' ? zone : `${zone}:${minutes}`}`);
}

/** `timeOf` as the clock on the wall shows it: an instant is moved into the system's zone. */
export function wallTimeOf(value: unknown): number {
  const time = timeOf(value);
  const hasZone = typeof value !== 'string' || ISO_DATE.exec(value)?.[4];
  return hasZone ? time - new Date(time).getTimezoneOffset() * 60_000 : time;
}

/** The number or date that a cell stands for, where its column has a notation. Any other cell stands for itself. */
export function meaningOf(value: unknown, notation?: Notation): unknown {
  return notation && typeof value === 'string' ? (notation.read(value) ?? value) : value;
}

/** For a column that sorts by magnitude, what gives a cell's: `NaN` if the cell is not of the column's type. */
export function measureOf(spec: CellSpec): ((value: unknown) => number) | undefined {
  const { type, parsed, notation } = spec;
  if (type === 'date') return (value) => timeOf(meaningOf(value, notation));
  if (type === 'boolean')
    return (value) => (value === true || value === 1 ? 1 : value === false || value === 0 ? 0 : NaN);
  if (type !== 'number') return undefined;
  return (cell) => {
    const value = meaningOf(cell, notation);
    if (typeof value === 'number') return value;
    const isDecimal = !parsed && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
    return isDecimal || typeof value === 'bigint' ? Number(value) : NaN;
  };
}

/** The words of a name in any style: `firstName`, `first_name`, `address.city`. */
export function wordsOf(field: string): string[] {
  return field
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .split(/[\s_.-]+/)
    .filter(Boolean);
}

const numberFormats = memoize((key) => new Intl.NumberFormat(...(JSON.parse(key) as [string])));

const CODE_NAME =
  /(^| )(id|zip|code|no|nr|number|sku|ref|#|account|acct|article|artikel|blz|plz)$|^(id|year) (?!to )|(^| )year$|(nummer|jahr|konto|leitzahl)$|^(année|año|ano|anno)$|[年号]$/i;

/** Whether a field's numbers name something rather than count it: 2024, not 2,024. */
export const namesNoQuantity = (field: string): boolean => CODE_NAME.test(wordsOf(field).join(' '));

function numberText({ field, locale, isCode, decimals }: CellSpec): (value: unknown) => string {
  const useGrouping = isCode || namesNoQuantity(field) ? false : undefined;
  const format = (options: Intl.NumberFormatOptions) =>
    numberFormats(JSON.stringify([locale, { useGrouping, ...options }]));
  let exact: Intl.NumberFormat | undefined;
  let rounded: Intl.NumberFormat | undefined;
  // A double holds 15 digits. Beyond them lies the noise of 0.1 + 0.2.
  return (value) => {
    const hasNoise = typeof value === 'number' && Math.abs(value) < 1e15;
    if (hasNoise && !decimals) {
      rounded ??= format({ maximumSignificantDigits: 15 });
      return rounded.format(value);
    }
    exact ??= format({ minimumFractionDigits: decimals, maximumFractionDigits: 20 });
    return exact.format(hasNoise ? Number(value.toPrecision(15)) : (value as number));
  };
}

/** An instant is shown in the system's zone. Anything else is shown as it stands, to the minute. */
function dateText({ locale }: CellSpec): (value: unknown) => string {
  return (value) => {
    const parts = typeof value === 'string' && ISO_DATE.exec(value);
    if (parts && !parts[3]) return formatDate(value, locale, 'medium');
    return formatDateTime(new Date(wallTimeOf(value)).toJSON()?.replace(/:[\d.]+Z$/, '') ?? '', locale, 'medium');
  };
}

/** Gives the text that a value shows as; `undefined` for one that is not of the column's type. */
export function formatterOf(
  spec: CellSpec,
  showNumber?: (value: unknown) => string,
): (value: unknown) => string | undefined {
  const measure = measureOf(spec);
  if (!measure) return spec.options?.labelOf ?? plainText;
  const format =
    spec.type === 'number' ? (showNumber ?? numberText(spec)) : spec.type === 'date' ? dateText(spec) : plainText;
  return (value) => {
    if (isEmpty(value)) return '';
    if (Number.isNaN(measure(value))) return undefined;
    const showsAsWritten = spec.notation && !showNumber && typeof value === 'string';
    return showsAsWritten ? value : format(meaningOf(value, spec.notation));
  };
}
