import type { TableFeature } from '../feature.js';
import { Feature } from '../grid.js';

/** Cell ranges, copy and paste, and editing. Loads on the first focus, or with an `editable` column. */
export default class Editing extends Feature implements TableFeature {
  hostUpdated(): void {}
}
