/** Reads a file that was given as a table's `rows`. Loads when one first is. */
import { inRuns, runSliced, type Work } from '../../../core/slices.js';
import { setCell } from '../../../data/reading/cells.js';
import { remembering } from '../../../data/reading/inference/readings.js';
import type { AllRows } from '../../../data/reading/load-all-rows.js';
import { loadFile } from '../../../data/reading/load-file.js';
import type { LoadOptions, Row } from '../../../data/reading/types.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';

/** For a column's declared type, a value in the form that its options' values should take. */
const LIKE: Record<string, unknown> = { number: 0, boolean: false };

/**
 * People and exports write an option's label. A text that names no option, or is ambiguous, stays. If one cell lists
 * several options, the column holds lists.
 */
function* storeOptionValues(rows: readonly Row[], { field, options, definition }: Column): Work<void> {
  if (!options) return;
  const valuesOf = remembering((text): unknown[] | undefined => {
    const whole = options.named(text);
    const items = whole.length ? [whole] : options.eachNamed(text);
    if (!items.length || items.some(({ length }) => length !== 1)) return undefined;
    return items.map(([option]) => options.cellValueOf(option!, LIKE[definition.type ?? '']));
  });
  function* eachCell(take: (row: Row, values: unknown[]) => void): Work<void> {
    const scan = (start: number, end: number) => {
      for (const row of rows.slice(start, end)) {
        const cell = row[field];
        const values = typeof cell === 'string' && cell !== '' && valuesOf(cell);
        if (values) take(row, values);
      }
    };
    // A text that is new is compared with every option.
    yield* inRuns(rows.length, scan, options!.list.options.length);
  }
  let holdsLists = false;
  yield* eachCell((_, values) => {
    holdsLists ||= values.length > 1;
  });
  yield* eachCell((row, values) => setCell(row, field, holdsLists ? [...values] : values[0]));
}

export async function readPickedFile({ features, columns }: Grid, file: Blob, options: LoadOptions): Promise<AllRows> {
  const answer = await loadFile(file, options);
  await features.arrived;
  await features.opened;
  await features.loaded('options')?.settled;
  for (const column of columns.defined) {
    await runSliced(storeOptionValues(answer.rows as Row[], column), { signal: options.signal });
  }
  return answer;
}
