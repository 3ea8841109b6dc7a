import type { RunContext } from '../../../actions/types.js';
import { unknownName, UsageError } from '../../../core/diagnostics.js';
import { Failure } from '../../../core/failure.js';
import { defineMessages } from '../../../core/i18n/messages.js';
import { inRuns, runSliced } from '../../../core/slices.js';
import { copierOf, decimalMarkOf } from '../../../data/table/clipboard/cell-text.js';
import { MAX_ROWS } from '../../../data/limits.js';
import { download } from '../../base/dom/download.js';
import type { Column } from '../columns/columns.js';
import type { TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import type { CsvOptions, toCsv as writeCsv } from './csv.js';

/** The payload of `export-csv`. The name of a preset alone will do too. */
export interface ExportOptions extends CsvOptions {
  /** `excel`: a byte-order mark, and the delimiter and decimal mark that Excel expects in the table's locale. */
  readonly preset?: 'excel';
  /** Defaults to the table's label. */
  readonly fileName?: string;
}

const messages = defineMessages('table', {
  tooManyToExport: 'There are {count} rows, and {limit} can be exported at most. Filter them first.',
  tooManyUncounted: 'There are more than the {limit} rows that can be exported. Filter them first.',
});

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
  return column.type === 'text' ? column : { ...column, read: (row) => copy(column.read(row)) };
}

function save(parts: BlobPart[], name: string): void {
  download(new Blob(parts, { type: 'text/csv;charset=utf-8' }), /\.\w{3}$/.test(name) ? name : `${name}.csv`);
}

/** The `export-csv` command. Loads when that is first run. */
export default class Export extends Feature implements TableFeature {
  hostUpdated(): void {}

  /** Saves every matching row, or nothing. The writer is handed in, since an import would make it a chunk of its own. */
  async download(context: RunContext, toCsv: typeof writeCsv): Promise<void> {
    const { host, features, paged } = this.grid;
    const { signal, progress } = context;
    await host.settled;
    const error = !paged && !host.viewRows.length && (features.failure.value ?? features.first('error'));
    if (error) throw new Failure(error);
    const { locale, columns } = this.grid;
    const options = optionsOf(context.payload, locale);
    const shown = options.preset ? columns.all.map((column) => forExcel(column, locale)) : columns.all;
    const parts: BlobPart[] = [toCsv([], shown, options)];
    const add = (rows: readonly object[]) => parts.push(toCsv(rows, shown, { ...options, bom: false, header: false }));
    if (paged) {
      const pages = await features.use('paging', (paging) => paging.pages({ signal, progress }));
      let count = 0;
      for await (const { rows, total = 0 } of pages) {
        count += rows.length;
        if (total > MAX_ROWS) throw new Failure(messages.tooManyToExport({ count: total, limit: MAX_ROWS }));
        if (count > MAX_ROWS) throw new Failure(messages.tooManyUncounted({ limit: MAX_ROWS }));
        add(rows);
      }
    } else {
      const rows = host.viewRows;
      await runSliced(
        inRuns(rows.length, (start, end) => add(rows.slice(start, end)), shown.length),
        { signal, progress },
      );
    }
    signal.throwIfAborted();
    save(parts, options.fileName || host.label || host.id || 'table');
  }
}
