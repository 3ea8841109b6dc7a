import { reasonOf, type Message } from '../../core/i18n/messages.js';
import { batch, Revision } from '../../core/signals.js';
import type { NodeId, TreeNode } from './node-outline.js';

export type LoadChildren = (
  node: TreeNode,
  context: { signal: AbortSignal },
) => PromiseLike<readonly TreeNode[]> | readonly TreeNode[];

interface Load {
  readonly controller: AbortController;
  readonly done: Promise<void>;
}

/** Loads the children of branches. Each is unloaded, loading, loaded (perhaps empty) or failed. All is observable. */
export class BranchLoader {
  /** The children that have arrived, by the id of their branch. */
  readonly loaded = new Map<NodeId, readonly TreeNode[]>();

  readonly #loads = new Map<NodeId, Load>();
  readonly #errors = new Map<NodeId, Message | string>();
  readonly #revision = new Revision();

  get busy(): boolean {
    this.#revision.track();
    return this.#loads.size > 0;
  }

  /** Resolves when the loads under way have ended, well or badly. */
  get settled(): Promise<unknown> {
    return Promise.all([...this.#loads.values()].map(({ done }) => done));
  }

  isLoading(id: NodeId): boolean {
    this.#revision.track();
    return this.#loads.has(id);
  }

  errorOf(id: NodeId): Message | string | undefined {
    this.#revision.track();
    return this.#errors.get(id);
  }

  /** Starts a load, unless one is under way. If `receive` throws, it has failed. Never rejects. */
  load(
    node: TreeNode,
    loadChildren: LoadChildren,
    receive: (children: readonly TreeNode[]) => void,
    fail: () => void,
  ): Promise<void> {
    const { id } = node;
    if (this.#loads.has(id)) return this.#loads.get(id)!.done;
    const controller = new AbortController();
    const { signal } = controller;
    const finish = (apply: () => void) => {
      if (signal.aborted) return;
      batch(() => {
        this.#loads.delete(id);
        this.#revision.bump();
        apply();
      });
    };
    const refuse = (error: unknown) => {
      this.#errors.set(id, reasonOf(error));
      fail();
    };
    const done = (async () => loadChildren(node, { signal }))()
      .then((children) => finish(() => receive(children)))
      .catch((error: unknown) => finish(() => refuse(error)));
    this.#errors.delete(id);
    this.#loads.set(id, { controller, done });
    this.#revision.bump();
    return done;
  }

  /** Aborts the loads of some branches, or of all. */
  abort(applies: (id: NodeId) => boolean = () => true): void {
    for (const [id, { controller }] of this.#loads) {
      if (!applies(id)) continue;
      controller.abort();
      this.#loads.delete(id);
      this.#revision.bump();
    }
  }
}
