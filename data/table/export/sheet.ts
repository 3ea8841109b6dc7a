/** What goes into a workbook, and how much of it may. */
import { Failure } from '../../../core/failure.js';
import { defineMessages } from '../../../core/i18n/messages.js';
import type { Reader } from '../cells.js';
import type { ShownCells } from './sheet-cells.js';

export interface SheetColumn extends ShownCells {
  readonly label: string;
  readonly read: Reader;
  readonly frozen?: boolean;
  /** In pixels, if the page or the user has set it. */
  readonly width?: number;
}

export interface SheetAggregate {
  readonly value: unknown;
  /** How the table shows a number that is not in the format of its column's cells, such as a count. */
  readonly text?: string;
}

/** A line of aggregates: that of a group, or the totals. */
export interface Summary {
  /** Goes into the first cell that has no value, or else before the value of the first. */
  readonly label: string;
  /** One for each column. */
  readonly aggregates: readonly (SheetAggregate | undefined)[];
}

export interface SheetGroup extends Summary {
  /** The index of its first row. */
  readonly start: number;
  /** 0 for a group that lies in no other. */
  readonly level: number;
}

export interface Sheet {
  readonly name: string;
  readonly columns: readonly SheetColumn[];
  readonly rows: readonly object[];
  /** In the order of their lines. Every row lies in a group of the deepest level. */
  readonly groups?: readonly SheetGroup[];
  readonly totals?: Summary;
  readonly isRtl?: boolean;
}

/** Excel's limits. The header takes one of its rows. */
export const MAX_SHEET_ROWS = 1_048_575;
export const MAX_SHEET_COLUMNS = 16_384;
export const MAX_CELL_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;

export const exportMessages = defineMessages('table', {
  tooManyToExport: 'There are {count} rows, and {limit} can be exported at most. Filter them first.',
  tooManyUncounted: 'There are more than the {limit} rows that can be exported. Filter them first.',
  tooWideToExport: 'A workbook holds {limit} columns at most. Hide some first.',
  tooLongToExport:
    'Row {row} has more than {limit} characters under "{label}", which a workbook cannot hold. Hide that column, or export as CSV.',
});

/** How many lines stand under the header. */
export const lineCountOf = ({ rows, groups = [], totals }: Sheet): number =>
  rows.length + groups.length + (totals ? 1 : 0);

/** Throws a `Failure` for a sheet that Excel would cut short. */
export function checkSheet(sheet: Sheet): void {
  const count = lineCountOf(sheet);
  if (count > MAX_SHEET_ROWS) throw new Failure(exportMessages.tooManyToExport({ count, limit: MAX_SHEET_ROWS }));
  if (sheet.columns.length > MAX_SHEET_COLUMNS)
    throw new Failure(exportMessages.tooWideToExport({ limit: MAX_SHEET_COLUMNS }));
}

/** The nearest name that Excel allows. It refuses to open a workbook with any other, and reserves "History". */
export function sheetNameOf(wanted: string): string {
  const name = wanted
    .replace(/[\\/?*[\]:\p{Cc}\s]+/gu, ' ')
    .replace(/^[' ]+/, '')
    .slice(0, MAX_NAME_LENGTH)
    .replace(/\p{Cs}/gu, '')
    .replace(/[' ]+$/, '');
  return /^history$/i.test(name) ? `${name} 1` : name || 'Sheet1';
}
