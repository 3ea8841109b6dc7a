import type { RunContext } from '../../../actions/types.js';
import type { TableFeature } from '../feature.js';
import { Feature } from '../grid.js';

/** The `export-csv` command. Loads when that is first run. */
export default class Export extends Feature implements TableFeature {
  hostUpdated(): void {}

  async download(context: RunContext): Promise<void> {
    context.signal.throwIfAborted();
  }
}
