import type { ReactiveController, ReactiveElement } from 'lit';
import { batch } from '../../core/signals.js';
import type { PickOptions } from '../../data/selection.js';
import type { Entry } from '../../data/tree/outline.js';
import type { TreeModel } from '../../data/tree/tree-model.js';
import { isSelectAll, modifiersOf } from '../base/collection-gestures.js';
import { isFreeKey, isTyping, logicalKey } from '../base/keys.js';
import type { VirtualScroll } from '../base/virtual-scroll.js';

export interface Tree {
  readonly model: TreeModel;
  readonly virtual: VirtualScroll;
  /** The user has changed the selection. */
  selected(): void;
  /** The user has asked to open or close a branch. */
  toggle(entry: Entry, expanded: boolean): void;
  /** The user has asked for a node's action. */
  activate(entry: Entry, event: Event): void;
}

/** Keys, mouse and focus, as in the ARIA tree pattern. One row is the tab stop, and the selection follows it. */
export class TreeNavigation implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #tree: Tree;
  #hadFocus = false;

  /** To be created after the `VirtualScroll`, whose rows it focuses. */
  constructor(host: ReactiveElement, tree: Tree) {
    this.#host = host;
    this.#tree = tree;
    host.addController(this);
  }

  /** The row that holds the tab stop. */
  get row(): HTMLElement | undefined {
    return this.#tree.virtual.rowAt(this.#tree.model.currentIndex);
  }

  hostUpdate(): void {
    this.#hadFocus = !!this.#host.shadowRoot?.activeElement?.matches('.row');
  }

  hostUpdated(): void {
    if (this.#hadFocus) this.row?.focus({ preventScroll: true });
  }

  /** The one listener for the tree's `keydown`, `click`, `dblclick` and `focusin`. */
  handleEvent(event: Event): void {
    const { model, virtual } = this.#tree;
    const index = virtual.indexOf(event);
    if (index < 0 || index >= model.count) return;
    if (event.type === 'keydown') return this.#onKey(event as KeyboardEvent);
    model.currentIndex = index;
    const entry = model.entryAt(index);
    const onToggle = (event.target as Element).closest('.toggle') && entry.children.length;
    if (event.type === 'focusin') {
      // The browser's own scrolling knows nothing of a scaled list.
      const cameByKey =
        !this.#host.isUpdatePending && (event as FocusEvent).relatedTarget && this.row?.matches(':focus-visible');
      if (cameByKey) virtual.scrollToIndex(index);
    } else if (event.type === 'dblclick') {
      if (!onToggle) this.#activate(index, event);
    } else if (onToggle) this.#tree.toggle(entry, !entry.expanded);
    else this.#pick(index, modifiersOf(event as MouseEvent));
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || isTyping(event) || event.altKey) return;
    const { model } = this.#tree;
    const index = model.currentIndex;
    const entry = model.entryAt(index);
    const key = logicalKey(event, this.#host);
    const { toggle, range } = modifiersOf(event);
    const opens = key === 'ArrowRight' && !entry.expanded;
    const target = this.#destination(key, index, entry);

    if (entry.children.length && (opens || (key === 'ArrowLeft' && entry.expanded))) this.#tree.toggle(entry, opens);
    else if (target !== undefined && !(toggle && key.startsWith('Page'))) this.#move(index, target, { toggle, range });
    else if (key === '*') this.#openSiblings(entry);
    else if (key === ' ') this.#pick(index, { toggle: toggle || !range, range });
    else if (key === 'Enter' && !toggle) void (event.repeat || this.#activate(index, event));
    else if (isSelectAll(event) && model.selection.mode === 'multiple') {
      if (model.selection.selectAll()) this.#tree.selected();
    } else return;
    event.preventDefault();
  }

  #destination(key: string, index: number, { parent, children }: Entry): number | undefined {
    const { model, virtual } = this.#tree;
    const rows: Record<string, number> = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      ArrowLeft: parent?.row ?? index,
      ArrowRight: children.length ? index + 1 : index,
      PageUp: index - virtual.pageSize,
      PageDown: index + virtual.pageSize,
      Home: 0,
      End: Infinity,
    };
    return rows[key] === undefined ? undefined : Math.max(0, Math.min(rows[key], model.count - 1));
  }

  #move(from: number, to: number, { toggle, range }: PickOptions): void {
    const { model, virtual } = this.#tree;
    model.currentIndex = to;
    virtual.scrollToIndex(to);
    // Ctrl leaves the selection alone, so that Space can add a node further on.
    if (to === from || (toggle && !range)) return;
    if (range) model.selection.anchor ??= model.keyAt(from);
    this.#pick(to, { toggle, range });
  }

  #openSiblings(entry: Entry): void {
    const { model, virtual } = this.#tree;
    const closed = model.siblingsOf(entry).filter(({ children, expanded }) => children.length && !expanded);
    batch(() => closed.forEach((sibling) => this.#tree.toggle(sibling, true)));
    virtual.scrollToIndex(model.currentIndex);
  }

  #pick(index: number, options: PickOptions): void {
    if (this.#tree.model.selection.pick(index, options)) this.#tree.selected();
  }

  /** Selects the node first, since the action may be enabled by the selection. */
  #activate(index: number, event: Event): void {
    const { model } = this.#tree;
    const entry = model.entryAt(index);
    if (!model.selection.has(entry.node.id)) this.#pick(index, {});
    this.#tree.activate(entry, event);
  }
}
