import type { TableFeature } from '../feature.js';
import type { Grid } from '../grid.js';

/** Cell ranges, copy and paste, and editing. Loads on the first focus, or with an `editable` column. */
export default class Editing implements TableFeature {
  constructor(readonly grid: Grid) {}

  hostUpdated(): void {}
}
