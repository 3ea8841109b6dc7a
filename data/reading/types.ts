import type { Paging } from '../../remote/lists/list-answer.js';

export type ColumnType = 'text' | 'number' | 'date' | 'boolean' | 'icon';

/** What the page says about a column. */
export interface ColumnHint {
  readonly field: string;
  readonly type?: ColumnType;
  /** Settles a number form or date order that the cells leave open, in place of the table's locale. */
  readonly locale?: string;
}

export interface LoadOptions {
  readonly signal?: AbortSignal;
  /** Asks the server even if the browser has an answer in its cache. */
  readonly fresh?: boolean;
  /** The path of the list in a JSON answer, if that cannot be found. */
  readonly rowsKey?: string;
  readonly locale?: string;
  readonly columns?: readonly ColumnHint[];
  /** Called with 0 to 1, or with `null` while the size is unknown. */
  readonly progress?: (fraction: number | null) => void;
}

export interface LoadedRows extends Paging {
  rows: object[];
  /** The columns of a CSV file, in its order. */
  fields?: string[];
}

/** An answer that has arrived whole. */
export interface Download {
  readonly chunks: readonly Uint8Array[];
  readonly size: number;
  readonly contentType: string;
  readonly url: string;
}

export type Row = Record<string, unknown>;
