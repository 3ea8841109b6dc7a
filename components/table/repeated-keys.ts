import { UsageError } from '../../core/diagnostics.js';
import { andThen } from '../../core/maybe-async.js';
import { runSliced } from '../../core/slices.js';
import { plainText } from '../../data/table/cells.js';
import type { TableModel } from '../../data/table/table-model.js';
import { reportMistake } from '../base/element/mistakes.js';

const checked = new WeakSet<object>();

/** Reports a key that two rows share. That takes a look at every row, so it waits until keys matter. */
export function checkKeys(table: Element, model: TableModel): void {
  if (checked.has(model.view.allRows)) return;
  checked.add(model.view.allRows);
  void andThen(runSliced(model.findRepeatedKey()), (key) => {
    if (key === undefined) return;
    reportMistake(table, new UsageError(`"row-key" must be unique, but several rows have "${plainText(key)}".`));
  });
}
