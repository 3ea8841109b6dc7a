import type { RunContext } from '../../../actions/types.js';
import { unknownName, UsageError } from '../../../core/diagnostics.js';
import { lazy } from '../../../core/lazy.js';
import { inRuns, runSliced } from '../../../core/slices.js';
import { copierOf, decimalMarkOf } from '../../../data/table/clipboard/cell-text.js';
import { MAX_ROWS } from '../../../data/limits.js';
import { download } from '../../base/dom/download.js';
import type { Column } from '../columns/columns.js';
import type { TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import type { CsvOptions, toCsv as writeCsv } from './csv.js';
import { pagesOf, rowsLoaded, withLabels } from './matching-rows.js';
import type { XlsxOptions } from './xlsx.js';

/** The payload of `export-csv`. The name of a preset alone will do too. */
export interface ExportOptions extends CsvOptions {
  /** `excel`: a byte-order mark, and the delimiter and decimal mark that Excel expects in the table's locale. */
  readonly preset?: 'excel';
  /** Defaults to the table's label. */
  readonly fileName?: string;
}

/** The payload of `export-xlsx`. */
type XlsxPayload = Pick<XlsxOptions, 'sheet'> & Pick<ExportOptions, 'fileName'>;

const workbookWriter = lazy('workbook writer', () => import('./xlsx.js'));

function optionsOf(payload: unknown, locale: string): ExportOptions {
  const given = (typeof payload === 'string' ? { preset: payload } : (payload ?? {})) as ExportOptions;
  if (given.preset && given.preset !== 'excel') throw unknownName('preset', given.preset, ['excel']);
  if (given.delimiter !== undefined && !/^[^"\r\n]+$/.test(given.delimiter))
    throw new UsageError('"delimiter" must be a text with no quote and no line break.');
  return given.preset ? { bom: true, delimiter: decimalMarkOf(locale) === ',' ? ';' : ',', ...given } : given;
}

/** Numbers, dates and truth values as they are copied, which is how Excel reads them. */
function forExcel(column: Column, locale: string): Column {
  const copy = copierOf({ ...column, locale });
  if (column.options) return withLabels(column);
  return column.type === 'text' ? column : { ...column, read: (row) => copy(column.read(row)) };
}

/** The commands `export-csv` and `export-xlsx`, and `toXlsx`. Loads when one of them is first used. */
export default class Export extends Feature implements TableFeature {
  hostUpdated(): void {}

  /** Saves every matching row, or nothing. The writer is handed in, since an import would make it a chunk of its own. */
  async saveCsv(context: RunContext, toCsv: typeof writeCsv): Promise<void> {
    const { grid } = this;
    const { signal, progress } = context;
    await rowsLoaded(grid);
    const { locale, columns } = grid;
    const options = optionsOf(context.payload, locale);
    const shown = options.preset ? columns.all.map((column) => forExcel(column, locale)) : columns.all;
    const parts: BlobPart[] = [toCsv([], shown, options)];
    const add = (rows: readonly object[]) => parts.push(toCsv(rows, shown, { ...options, bom: false, header: false }));
    if (grid.paged) {
      for await (const rows of pagesOf(grid, MAX_ROWS, context)) add(rows);
    } else {
      const rows = grid.host.viewRows;
      await runSliced(
        inRuns(rows.length, (start, end) => add(rows.slice(start, end)), shown.length),
        { signal, progress },
      );
    }
    signal.throwIfAborted();
    const name = this.#nameOf(options);
    download(new Blob(parts, { type: 'text/csv;charset=utf-8' }), /\.\w{3}$/.test(name) ? name : `${name}.csv`);
  }

  /** Saves every matching row, or nothing. */
  async saveXlsx({ payload, signal, progress }: RunContext): Promise<void> {
    const options: XlsxPayload = payload ?? {};
    const workbook = await this.toXlsx({ sheet: options.sheet, signal, progress });
    signal.throwIfAborted();
    download(workbook, `${this.#nameOf(options).replace(/\.xlsx$/i, '')}.xlsx`);
  }

  async toXlsx(options: XlsxOptions = {}): Promise<Blob> {
    const { toXlsx } = await workbookWriter.load();
    return toXlsx(this.grid, options);
  }

  #nameOf({ fileName }: ExportOptions): string {
    const { label, id } = this.grid.host;
    return fileName || label || id || 'table';
  }
}
