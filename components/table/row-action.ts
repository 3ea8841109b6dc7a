import { ActionController } from '../base/actions/action-controller.js';
import type { TableFeature } from './feature.js';
import { Feature } from './grid.js';

/** `action`: what Enter or a double click on a row runs. */
export default class RowAction extends Feature implements TableFeature {
  readonly #binding = new ActionController(this.grid.host);

  hostUpdated(): void {}

  run(row: object, event: Event): void {
    void this.#binding.execute(event, row);
  }
}
