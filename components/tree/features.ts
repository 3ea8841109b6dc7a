import { messageOf } from '../../core/diagnostics.js';
import { lazy } from '../../core/lazy.js';
import { signal, untracked } from '../../core/signals.js';
import type { TreeNode } from '../../data/tree/node-outline.js';
import type { TypeAhead } from '../base/dom/type-ahead.js';
import type { Checking } from './checking.js';
import type { TreeFeature, TreeParts } from './feature.js';
import type { Moving } from './moving.js';
import type { Renaming } from './renaming.js';
import type { TreeSource } from './source.js';

const extras = lazy('rest of the tree', () => import('./extras.js'));

/** What a tree loads only when an attribute or the focus asks for it. All is observable. */
export class TreeFeatures {
  /** Why the code could not be fetched. It is not asked for again until this is cleared. */
  readonly failure = signal<string>();

  readonly #parts: TreeParts;
  readonly #receive: (nodes: TreeNode[] | undefined) => void;
  #source?: TreeSource;
  #typeAhead?: TypeAhead;
  #checking?: Checking;
  #editing?: [Renaming, Moving];

  /** `receive` gets what `src` has loaded. */
  constructor(parts: TreeParts, receive: (nodes: TreeNode[] | undefined) => void) {
    this.#parts = parts;
    this.#receive = receive;
  }

  get source(): TreeSource | undefined {
    const { host } = this.#parts;
    const module = this.#moduleIf(host.src);
    this.#source ??= untracked(() => module && new module.TreeSource(host, this.#receive));
    return this.#source;
  }

  /** Whether `src` is being loaded, or the code for that is. */
  get loading(): boolean {
    return this.source?.loading ?? (!!this.#parts.host.src && !this.failure.value);
  }

  get checking(): Checking | undefined {
    const module = this.#moduleIf(this.#parts.host.selectionMode === 'checkbox');
    if (!module) return undefined;
    this.#checking ??= new module.Checking(this.#parts);
    return this.#checking;
  }

  /** Asking for it starts the load, so the tree does that as it gets the focus. */
  get typeAhead(): TypeAhead | undefined {
    const module = this.#moduleIf(true);
    this.#typeAhead ??= module && new module.TypeAhead();
    return this.#typeAhead;
  }

  get editing(): readonly TreeFeature[] {
    const { editable, movable } = this.#parts.host;
    return this.#editingIf(editable || movable) ?? [];
  }

  /** Resolves when what is asked for has loaded, or has failed to. */
  get settled(): Promise<unknown> {
    const { editable, movable, src, selectionMode } = this.#parts.host;
    const isNeeded = src || editable || movable || selectionMode === 'checkbox';
    return Promise.allSettled([isNeeded && extras.load()]).then(() => this.source?.settled);
  }

  async renaming(): Promise<Renaming | undefined> {
    await extras.load();
    return this.#editingIf(true)?.[0];
  }

  #editingIf(wanted: boolean): [Renaming, Moving] | undefined {
    const module = this.#moduleIf(wanted);
    this.#editing ??= module && [new module.Renaming(this.#parts), new module.Moving(this.#parts)];
    return this.#editing;
  }

  #moduleIf(wanted: unknown): typeof extras.value {
    if (!wanted || this.failure.value || !this.#parts.host.shadowRoot) return undefined;
    if (!extras.value) {
      extras.load().catch((error: unknown) => {
        this.failure.value = messageOf(error);
      });
    }
    return extras.value;
  }
}
