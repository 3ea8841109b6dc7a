import { localeOf } from '../../core/i18n/element-locale.js';
import type { Message } from '../../core/i18n/messages.js';
import { signal, type ReadonlySignal } from '../../core/signals.js';
import { loadAllRows, type AllRows } from '../../data/reading/load-all-rows.js';
import { settingsKey, settingsOf } from '../../data/reading/settings.js';
import type { ReadingSettings } from '../../data/reading/types.js';
import type { TreeNode } from '../../data/tree/node-outline.js';
import { SourceController, type SourceHost } from '../base/collection/source-controller.js';

export type TreeSourceHost = SourceHost & ReadingSettings;

/** Loads a tree's `src`, and again when a setting for reading it changes. */
export class TreeSource extends SourceController<AllRows> {
  readonly #shortfall: ReadonlySignal<Message | undefined>;

  /** `receive` gets the nodes; or `undefined` once there is no `src`. */
  constructor(host: TreeSourceHost, receive: (nodes: TreeNode[] | undefined) => void) {
    const shortfall = signal<Message>();
    let settings = settingsKey(host);
    super(host, {
      load: (url, context) => loadAllRows(url, { ...context, ...settingsOf(host), locale: localeOf(host) }),
      receive: (answer) => {
        receive(answer?.rows as TreeNode[] | undefined);
        shortfall.value = answer?.shortfall;
      },
    });
    this.#shortfall = shortfall;
    host.addController({
      hostUpdate: () => {
        if (settings === settingsKey(host)) return;
        settings = settingsKey(host);
        void this.reload();
      },
    });
    this.hostUpdate();
    // The host follows what that has read only from its next update on, and may be in the middle of one.
    queueMicrotask(() => host.requestUpdate());
  }

  /** Says how many of the server's nodes are shown, if some are missing. Observable. */
  get shortfall(): Message | undefined {
    return this.#shortfall.value;
  }
}
