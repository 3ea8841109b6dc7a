import { signal, when } from '../../../core/signals.js';
import { expressions } from '../../base/element/expressions/gives.js';
import type { Grid } from '../grid.js';

/** Knows whether a table has no rows only because what its `rows-from` reads is still loading. */
export class AwaitedRows {
  readonly #grid: Grid;
  readonly #expression = signal('');
  readonly #parserHasFailed = signal(false);
  #isEvaluating = false;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.update();
  }

  /** Observable. */
  get loading(): boolean {
    const { host, columns } = this.#grid;
    const expression = this.#expression.value;
    // The expression may read this very table, or one that reads it.
    if (this.#isEvaluating || !expression || columns.content.value.rows.length) return false;
    this.#isEvaluating = true;
    try {
      return expressions.value?.readsWhatLoads(host, expression) ?? !this.#parserHasFailed.value;
    } finally {
      this.#isEvaluating = false;
    }
  }

  get settled(): Promise<void> {
    return when(() => !this.loading);
  }

  /** Follows the table's `rows-from`. */
  update(): void {
    const { rowsFrom } = this.#grid.host;
    if (rowsFrom === this.#expression.peek()) return;
    this.#expression.value = rowsFrom;
    expressions.load().catch(() => (this.#parserHasFailed.value = true));
  }
}
