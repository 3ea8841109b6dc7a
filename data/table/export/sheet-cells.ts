/** What a table's cell becomes in a sheet: a number, a date or a truth value if that loses nothing, or else text. */
import { plainSigns } from '../../../core/text/number-text.js';
import { splitAmount } from '../../reading/inference/amounts.js';
import { meaningOf, measureOf, namesNoQuantity, plainText, wallTimeOf, type CellSpec } from '../cells.js';
import { decimalsOf, formatCode, isPercentage, lookOf, MAX_DIGITS, type NumberLook } from './number-formats.js';
import type { CellStyle } from './sheet-styles.js';

export interface SheetCell {
  readonly value: string | number | boolean;
  /** Cells that look alike share this object. */
  readonly style: CellStyle;
}

/** Takes a value that is not empty. */
export type CellMaker = (value: unknown) => SheetCell;

export interface ShownCells extends CellSpec {
  /** The text that the table shows for a value. */
  format(value: unknown): string | undefined;
}

const GENERAL: CellStyle = {};
/** Without this format, LibreOffice may show 1 and 0. */
const TRUTH: CellStyle = { align: 'center', format: '"TRUE";"TRUE";"FALSE"' };
const GUARDED: CellStyle = { staysText: true };
const WRAPPED: CellStyle = { staysText: true, wraps: true };
/** These two formats follow the settings of whoever opens the workbook. */
const DATE: CellStyle = { format: 14 };
const DATE_TIME: CellStyle = { format: 22 };

const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** Excel has no days before 1900, and counts a 29 February 1900, so spreadsheets agree only from March on. */
const FIRST_DATE = Date.UTC(1900, 2, 1);
const END_OF_DATES = Date.UTC(10_000, 0, 1);

export function textCell(value: unknown): SheetCell {
  const text = plainText(value);
  if (text.includes('\n')) return { value: text, style: WRAPPED };
  return { value: text, style: /^\s*[=+\-@\d]/.test(text) ? GUARDED : GENERAL };
}

function dateCells({ notation }: CellSpec): CellMaker {
  return (cell) => {
    const value = meaningOf(cell, notation);
    const time = wallTimeOf(value);
    if (!(time >= FIRST_DATE && time < END_OF_DATES)) return textCell(cell);
    const hasTime = typeof value !== 'string' || value.includes(':');
    return { value: (time - DAY_ZERO) / DAY, style: hasTime ? DATE_TIME : DATE };
  };
}

/** Whether a cell has a leading zero, or so many digits that a spreadsheet would round its units or cents away. */
function wouldLoseDigits(cell: unknown, value: number): boolean {
  const size = Math.abs(value);
  if (typeof cell === 'number') return size >= 10 ** MAX_DIGITS && Number.isSafeInteger(cell);
  const text = String(cell);
  if (/^0\d/.test(text)) return true;
  return size >= 10 ** (MAX_DIGITS - 2) && text.replace(/[.,]0+$|\D/g, '').length > MAX_DIGITS;
}

/** The look of an amount that a file has written as `$1,150.00` or `7.5%`. */
function writtenLook(text: string, value: number, isGrouped: boolean): NumberLook {
  const plain = plainSigns(text);
  const { unit = '', digits = '' } = splitAmount(text.trim()) ?? {};
  const leads = plain.indexOf(unit) < plain.search(/\d/);
  const space = unit && plain.includes(leads ? `${unit} ` : ` ${unit}`) ? ' ' : '';
  // The last mark is a decimal one unless the digits are the whole number, as in 1,150.
  const isWhole = Math.round(Math.abs(value) * (unit === '%' ? 100 : 1)) === Number(digits.replace(/\D/g, ''));
  const decimals = isWhole && value ? 0 : (/[.,٫](\d+)$/.exec(digits)?.[1]?.length ?? 0);
  return {
    before: leads ? unit + space : '',
    after: leads ? '' : space + unit,
    isGrouped,
    minDecimals: decimals,
    maxDecimals: decimals,
  };
}

/** A number in the format of a text that shows it. */
export function amountCell(value: number, text: string): SheetCell {
  const look = writtenLook(text, value, true);
  return { value, style: { format: formatCode(look, look.minDecimals) } };
}

function numberCells(column: ShownCells): CellMaker {
  const measure = measureOf(column)!;
  const look = lookOf((value) => column.format(value));
  const shift = look && isPercentage(look) ? 2 : 0;
  const isCode = column.isCode || namesNoQuantity(column.field);
  const byDecimals: CellStyle[] = [];
  const byCode = new Map<string, CellStyle>();

  const writtenStyle = (text: string, value: number) => {
    const written = writtenLook(text, value, !isCode);
    const format = formatCode(written, written.minDecimals);
    if (!byCode.has(format)) byCode.set(format, { format });
    return byCode.get(format)!;
  };
  const shownStyle = (value: number) => {
    const size = Math.abs(value);
    const needsExponent = size >= 1e21 || (size > 0 && size < 1e-6 && look?.maxDecimals === Infinity);
    if (!look || needsExponent) return GENERAL;
    const decimals = decimalsOf(value, look, shift);
    byDecimals[decimals] ??= { format: formatCode(look, decimals) };
    return byDecimals[decimals];
  };

  return (cell) => {
    const value = measure(cell);
    if (!Number.isFinite(value) || wouldLoseDigits(cell, value)) return textCell(cell);
    if (!column.notation || typeof cell !== 'string') return { value, style: shownStyle(value) };
    // Under a name such as Article, 100.200 is no number.
    if (isCode && cell !== String(value) && /^[\d.]+$/.test(cell)) return textCell(cell);
    return { value, style: column.format(cell) === cell ? writtenStyle(cell, value) : shownStyle(value) };
  };
}

function booleanCells(column: CellSpec): CellMaker {
  const measure = measureOf(column)!;
  return (cell) => (Number.isNaN(measure(cell)) ? textCell(cell) : { value: !!cell, style: TRUTH });
}

export function cellMakerOf(column: ShownCells): CellMaker {
  if (column.type === 'number') return numberCells(column);
  if (column.type === 'date') return dateCells(column);
  return column.type === 'boolean' ? booleanCells(column) : textCell;
}
