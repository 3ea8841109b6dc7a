import { unknownName } from '../../core/diagnostics.js';
import { batch, computed, Revision, signal, untracked } from '../../core/signals.js';
import { Selection } from '../selection.js';
import { flatten, outline, type Entry, type NodeId, type TreeNode } from './outline.js';

/** Which nodes of a tree are shown, open, selected and current. Whatever is read is observable. */
export class TreeModel {
  #nodes: readonly TreeNode[] = [];
  #roots: readonly Entry[] = [];
  #index = new Map<NodeId, Entry>();
  /** What was asked of the tree while it had no nodes. */
  #deferred: (() => void)[] = [];
  readonly #structure = new Revision();
  readonly #expansion = new Revision();
  readonly #cursor = signal<NodeId>();
  readonly #visible = computed(() => {
    this.#structure.track();
    this.#expansion.track();
    return flatten(this.#roots);
  });
  readonly #selectedNodes = computed(() => [...this.selection.keys].flatMap((id) => this.find(id) ?? []));

  readonly selection: Selection<NodeId> = new Selection(this);

  /** The roots. New ones keep expansion, selection and the current node by id. Bad ones throw, and change nothing. */
  get nodes(): readonly TreeNode[] {
    this.#structure.track();
    return this.#nodes;
  }
  set nodes(nodes: readonly TreeNode[]) {
    const index = new Map<NodeId, Entry>();
    const roots = outline(nodes, undefined, index);
    for (const [id, { expanded, children }] of this.#index) {
      const entry = children.length ? index.get(id) : undefined;
      if (entry) entry.expanded = expanded;
    }
    [this.#nodes, this.#roots, this.#index] = [nodes, roots, index];
    batch(() => {
      this.#structure.bump();
      if (!index.size) return;
      this.selection.retain((id) => index.has(id));
      for (const request of this.#deferred.splice(0)) request();
    });
  }

  /** How many nodes are shown. */
  get count(): number {
    return this.#visible.value.length;
  }

  /** How many nodes there are, shown or not. */
  get size(): number {
    this.#structure.track();
    return this.#index.size;
  }

  /** In the order in which they were selected. */
  get selectedNodes(): TreeNode[] {
    return this.#selectedNodes.value;
  }

  /** The row that the keyboard is on: the one last moved to, or its nearest shown ancestor. -1 in an empty tree. */
  get currentIndex(): number {
    const [firstSelected] = this.selection.keys;
    const visible = this.#visible.value;
    for (let entry = this.#index.get(this.#cursor.value ?? firstSelected!); entry; entry = entry.parent) {
      if (visible[entry.row] === entry) return entry.row;
    }
    return this.count ? 0 : -1;
  }
  set currentIndex(index: number) {
    this.#cursor.value = untracked(() => this.keyAt(index));
  }

  find(id: NodeId): TreeNode | undefined {
    this.#structure.track();
    return this.#index.get(id)?.node;
  }

  /** @internal */
  entryAt(index: number): Entry {
    return this.#visible.value[index]!;
  }

  /** @internal The entry and its siblings. */
  siblingsOf({ parent }: Entry): readonly Entry[] {
    return parent?.children ?? this.#roots;
  }

  /** The id of the node shown in a row. */
  keyAt(index: number): NodeId {
    return this.entryAt(index).node.id;
  }

  /** The row of a node; -1 if it is not shown. */
  indexOf(id: NodeId): number {
    const visible = this.#visible.value;
    const entry = this.#index.get(id);
    return entry && visible[entry.row] === entry ? entry.row : -1;
  }

  isExpanded(id: NodeId): boolean {
    this.#structure.track();
    this.#expansion.track();
    return !!this.#index.get(id)?.expanded;
  }

  /** Opens or closes a node. An unknown id throws, unless the tree has no nodes yet: then it waits for them. */
  setExpanded(id: NodeId, expanded: boolean): void {
    this.#withEntry(id, (entry) => (entry.expanded = expanded));
  }

  setAllExpanded(expanded: boolean): void {
    this.#whenFilled(() => this.#index.forEach((entry) => (entry.expanded = expanded)));
  }

  /** Opens the ancestors of a node, so that it is shown, and makes it the current one. */
  reveal(id: NodeId): void {
    this.#withEntry(id, (entry) => {
      for (let ancestor = entry.parent; ancestor; ancestor = ancestor.parent) ancestor.expanded = true;
      this.#cursor.value = id;
    });
  }

  #withEntry(id: NodeId, change: (entry: Entry) => void): void {
    if (this.#index.size && !this.#index.has(id)) {
      throw unknownName('node', String(id), [...this.#index.keys()].slice(0, 1000).map(String));
    }
    this.#whenFilled(() => this.#index.has(id) && change(this.#index.get(id)!));
  }

  #whenFilled(change: () => void): void {
    if (!this.#index.size) return void this.#deferred.push(change);
    batch(() => {
      change();
      this.#expansion.bump();
    });
  }
}
