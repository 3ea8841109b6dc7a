import type { Message } from '../../core/i18n/messages.js';
import type { Parsed } from '../../core/text/number-text.js';
import type { Paging } from '../../remote/lists/list-answer.js';

export type ColumnType = 'text' | 'number' | 'date' | 'boolean' | 'icon';

/** What the page says about a column. */
export interface ColumnHint {
  readonly field: string;
  readonly type?: ColumnType;
  /** Its header in the table, and so in a file that the table has exported. */
  readonly label?: string;
  /** Settles a number form or date order that the cells leave open, in place of the table's locale. */
  readonly locale?: string;
  /** Whether a renderer or a template fills its cells, so that the rows need not have its field. */
  readonly isRendered?: boolean;
}

/** What the page says about an answer that cannot be guessed. */
export interface ReadingSettings {
  /** The path of the list in a JSON answer. */
  readonly rowsKey?: string;
  /** The number of the line that names the columns of a CSV file or a sheet, or `none`. */
  readonly header?: string | number;
  /** The code page. */
  readonly encoding?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
}

/** How a column writes its numbers or dates, where its cells stay text, as `$1,150.00` does. */
export interface Notation {
  /** The number or the ISO date that a text stands for, if any. */
  read(text: string): unknown;
  /** The text to store for one that the user has entered. */
  accept: (text: string) => Parsed<string>;
}

/** What a reader has learnt from all cells of a column, and the first rows may not show. */
export interface Finding {
  readonly type: ColumnType;
  readonly notation?: Notation;
  /** How many decimals the file fills up with zeros. */
  readonly decimals?: number;
}

/** By field. */
export type Findings = ReadonlyMap<string, Finding>;

export interface LoadOptions extends ReadingSettings {
  readonly signal?: AbortSignal;
  /** Asks the server even if the browser has an answer in its cache. */
  readonly fresh?: boolean;
  readonly locale?: string;
  readonly columns?: readonly ColumnHint[];
  /** @internal The rows are options, so a text or a number in JSON is a row too, with `value` and `label`. */
  readonly areOptions?: boolean;
  /** Called with 0 to 1, or with `null` while the size is unknown. */
  readonly progress?: (fraction: number | null) => void;
}

export interface LoadedRows extends Paging {
  rows: object[];
  /** The columns of a CSV file or a sheet, in its order. */
  fields?: string[];
  findings?: Findings;
  /** Tells of a file's lines that are not shown, and of a header that is in doubt. */
  note?: Message;
}

/** An answer that has arrived whole. */
export interface Download {
  readonly chunks: readonly Uint8Array[];
  readonly size: number;
  readonly contentType: string;
  readonly url: string;
}

export type Row = Record<string, unknown>;
