import type { RunContext } from '../../../actions/types.js';
import type { TableFeature } from '../feature.js';
import type { Grid } from '../grid.js';

/** The `export-csv` command. Loads when that is first run. */
export default class Export implements TableFeature {
  constructor(readonly grid: Grid) {}

  hostUpdated(): void {}

  async download(context: RunContext): Promise<void> {
    context.signal.throwIfAborted();
  }
}
