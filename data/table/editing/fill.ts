/** Turns texts for many cells into patches: all of them, or none. */
import { Failure } from '../../../core/failure.js';
import { andThen, isThenable, type MaybePromise } from '../../../core/maybe-async.js';
import type { Message } from '../../../core/i18n/messages.js';
import { runSliced, type SliceOptions, type Work } from '../../../core/slices.js';
import { checkCellCount } from '../clipboard/tsv.js';
import { span, type Rectangle } from './cell-range.js';
import { messages } from './messages.js';
import { withValues, type Patch } from './patch.js';

export interface Checked {
  readonly value?: unknown;
  readonly problem?: Message | string;
  readonly warning?: string;
}

/** How the cells of a column take text. */
export interface CellReader {
  readonly field: string;
  readonly label: string;
  /** `undefined` leaves the cell as it is. */
  parse(text: string, row: object): Checked | undefined;
  /** `row` has all its new values. */
  check?(value: unknown, row: object, signal?: AbortSignal): MaybePromise<Checked>;
}

/** Texts, and the cells that they go to. They repeat if there are more cells. */
export interface Block extends Rectangle {
  readonly texts: readonly (readonly string[])[];
}

export interface Sheet {
  readonly rowCount: number;
  readonly columns: readonly CellReader[];
  rowAt(index: number): object | undefined;
  idOf(row: object): unknown;
}

/** How many async validators are waited for at once. */
const MAX_CHECKS = 16;

/** Lays texts out from a range's first cell. As in a spreadsheet, they fill a range that is a multiple of their size. */
export function blockOf(texts: Block['texts'], range: Rectangle, sheet: Sheet): Block {
  const { top, left } = range;
  const size = (own: number, chosen: number) => (chosen % own ? own : chosen);
  const widest = texts.reduce((most, { length }) => Math.max(most, length), 0);
  const [height, width] = [size(texts.length, range.bottom - top + 1), size(widest, range.right - left + 1)];
  const [rows, columns] = [sheet.rowCount - top, sheet.columns.length - left];
  checkCellCount(height * width);
  if (height > rows) throw new Failure(messages.tooTall({ needed: height, room: rows }));
  if (width > columns) throw new Failure(messages.tooWide({ needed: width, room: columns }));
  const repeated = texts.map((line) =>
    width > widest ? span(0, width - 1).map((at) => line[at % widest] ?? '') : line,
  );
  return { top, left, bottom: top + height - 1, right: left + width - 1, texts: repeated };
}

/** Throws, or rejects with, a `Failure` that names the first cell found wrong. */
export function patchesOf(block: Block, sheet: Sheet, options: SliceOptions = {}): MaybePromise<Patch[]> {
  // Taken at once, since the view may change between slices.
  const rows = span(block.top, block.bottom).map((index) => sheet.rowAt(index));
  const missing = rows.indexOf(undefined);
  if (missing >= 0) throw new Failure(messages.notLoaded({ row: block.top + missing + 1 }));
  const patches: Patch[] = [];
  const checks: Promise<unknown>[] = [];
  let done = 0;

  const readRow = (offset: number) => {
    const row = rows[offset]!;
    const valueOf = ({ label }: CellReader, { value, problem: reason }: Checked) => {
      if (!reason) return value;
      throw new Failure(messages.inCell({ cell: messages.cellName({ label, row: block.top + offset + 1 }), reason }));
    };
    const columns: CellReader[] = [];
    const values: unknown[] = [];
    block.texts[offset % block.texts.length]!.forEach((text, at) => {
      const column = sheet.columns[block.left + at]!;
      const parsed = column.parse(text, row);
      if (parsed) values[columns.push(column) - 1] = valueOf(column, parsed);
    });
    if (!columns.length) return;
    const fields = columns.map(({ field }) => field);
    let changed: object | undefined;
    columns.forEach((column, at) => {
      if (!column.check) return;
      changed ??= withValues(row, fields, values);
      const checked = column.check(values[at], changed, options.signal);
      const taken = andThen(checked, (result) => {
        values[at] = valueOf(column, result);
      });
      if (!isThenable(taken)) return;
      // Another cell may end it all before this one is waited for.
      taken.catch(() => {});
      checks.push(taken);
    });
    patches.push({ id: sheet.idOf(row), row, fields, values });
  };

  function* read(): Work<void> {
    while (done < rows.length && checks.length < MAX_CHECKS) {
      readRow(done++);
      yield done / rows.length;
    }
  }
  const proceed = (): MaybePromise<Patch[]> =>
    andThen(runSliced(read(), options), () => (checks.length ? Promise.all(checks.splice(0)).then(proceed) : patches));
  return proceed();
}
