import { lazy } from '../../core/lazy.js';
import type { Checking } from './checking.js';
import type { TreeFeature, TreeParts } from './feature.js';
import type { Moving } from './moving.js';
import type { Renaming } from './renaming.js';

const checking = lazy('tree’s checkboxes', () => import('./checking.js'));
const editing = lazy('tree’s editing', () => import('./editing.js'));

/** What a tree loads only when an attribute asks for it. All is observable. */
export class TreeFeatures {
  readonly #parts: TreeParts;
  readonly #hasChecks: () => boolean;
  #checking?: Checking;
  #editing?: [Renaming, Moving];

  constructor(parts: TreeParts, hasChecks: () => boolean) {
    this.#parts = parts;
    this.#hasChecks = hasChecks;
  }

  get checking(): Checking | undefined {
    const module = this.#hasChecks() && this.#parts.host.shadowRoot && checking.value;
    return module ? (this.#checking ??= new module.Checking(this.#parts)) : undefined;
  }

  get editing(): readonly TreeFeature[] {
    const { editable, movable, shadowRoot } = this.#parts.host;
    return (
      this.#editing ?? ((editable || movable) && shadowRoot && editing.value ? this.#createEditing(editing.value) : [])
    );
  }

  /** Resolves when what is asked for has loaded, or has failed to. */
  get settled(): Promise<unknown> {
    const { editable, movable } = this.#parts.host;
    return Promise.allSettled([this.#hasChecks() && checking.load(), (editable || movable) && editing.load()]);
  }

  async renaming(): Promise<Renaming> {
    const module = await editing.load();
    return (this.#editing ?? this.#createEditing(module))[0];
  }

  #createEditing({ Renaming, Moving }: NonNullable<typeof editing.value>): [Renaming, Moving] {
    return (this.#editing = [new Renaming(this.#parts), new Moving(this.#parts)]);
  }
}
