import type { Message } from '../../core/i18n/messages.js';
import { signal, type ReadonlySignal } from '../../core/signals.js';
import { loadAllRows, type AllRows } from '../../data/reading/load-all-rows.js';
import type { TreeNode } from '../../data/tree/node-outline.js';
import { SourceController, type SourceHost } from '../base/collection/source-controller.js';

export interface TreeSourceHost extends SourceHost {
  readonly rowsKey: string;
}

/** Loads a tree's `src`, and again when its `rows-key` changes. */
export class TreeSource extends SourceController<AllRows> {
  readonly #shortfall: ReadonlySignal<Message | undefined>;

  /** `receive` gets the nodes; or `undefined` once there is no `src`. */
  constructor(host: TreeSourceHost, receive: (nodes: TreeNode[] | undefined) => void) {
    const shortfall = signal<Message>();
    let { rowsKey } = host;
    super(host, {
      load: (url, context) => loadAllRows(url, { ...context, rowsKey }),
      receive: (answer) => {
        receive(answer?.rows as TreeNode[] | undefined);
        shortfall.value = answer?.shortfall;
      },
    });
    this.#shortfall = shortfall;
    host.addController({
      hostUpdate: () => {
        if (rowsKey === host.rowsKey) return;
        rowsKey = host.rowsKey;
        void this.reload();
      },
    });
    this.hostUpdate();
  }

  /** Says how many of the server's nodes are shown, if some are missing. Observable. */
  get shortfall(): Message | undefined {
    return this.#shortfall.value;
  }
}
