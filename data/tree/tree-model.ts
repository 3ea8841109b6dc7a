import { report, unknownName } from '../../core/diagnostics.js';
import { lazy } from '../../core/lazy.js';
import { NewestTask } from '../../core/newest.js';
import { batch, computed, Revision, signal, untracked } from '../../core/signals.js';
import { Selection } from '../selection.js';
import { BranchLoader, type LoadChildren } from './branch-loader.js';
import {
  isUnloaded,
  lineOf,
  NodeOutline,
  shownEntries,
  type Entry,
  type NodeId,
  type TreeNode,
} from './node-outline.js';
import type { Filtered } from './tree-filter.js';

const filter = lazy('tree’s filter', () => import('./tree-filter.js'));

/** The model of a `<g-tree>`: which nodes are shown, open, selected and current. Whatever is read is observable. */
export class TreeModel {
  /** Gives the children of a node with `hasChildren`, when it is first opened. */
  loadChildren?: LoadChildren;

  /** @internal */
  readonly branches = new BranchLoader();

  #nodes: readonly TreeNode[] = [];
  #outline = new NodeOutline([], this.branches.loaded);
  #query = '';
  /** What was asked of the tree while it had no nodes. */
  readonly #deferred: (() => void)[] = [];
  readonly #structure = new Revision();
  readonly #expansion = new Revision();
  readonly #cursor = signal<NodeId>();
  readonly #filtered = signal<Filtered>();
  readonly #filtering = new NewestTask();
  readonly #selectedNodes = computed(() => [...this.selection.keys].flatMap((id) => this.entryOf(id)?.node ?? []));
  readonly #visible = computed(() => {
    this.#structure.track();
    this.#expansion.track();
    const filtered = this.#filtered.value;
    if (filtered)
      return shownEntries((parent) => (!parent || filtered.open.has(parent) ? this.childrenOf(parent) : undefined));
    return shownEntries((parent) => (!parent ? this.#outline.roots : parent.expanded ? parent.children : undefined));
  });

  readonly selection: Selection<NodeId> = new Selection(this);

  /** The roots. New ones keep expansion, selection and loaded children by id. Bad ones throw, and change nothing. */
  get nodes(): readonly TreeNode[] {
    this.#structure.track();
    return this.#nodes;
  }
  set nodes(nodes: readonly TreeNode[]) {
    const outline = new NodeOutline(nodes, this.branches.loaded);
    this.#outline.forEach(({ node, expanded }, children) => {
      const entry = children || expanded ? outline.get(node.id) : undefined;
      if (entry) entry.expanded = expanded;
    });
    this.#nodes = nodes;
    this.#outline = outline;
    for (const id of this.branches.loaded.keys()) if (!outline.ids.has(id)) this.branches.loaded.delete(id);
    batch(() => {
      this.branches.abort((id) => !outline.ids.has(id));
      this.#restructured();
      if (!outline.ids.size) return;
      // With lazy branches, an id that is not known may only be out of sight.
      if (!this.loadChildren) this.selection.retain((id) => outline.ids.has(id));
      for (const request of this.#deferred.splice(0)) request();
    });
  }

  /** Shows only the nodes whose label contains this text, and their ancestors. Unloaded branches are not searched. */
  set query(query: string) {
    if (query.trim() === this.#query) return;
    this.#query = query.trim();
    untracked(() => batch(() => this.#filter()));
  }

  /** How many nodes are shown. */
  get count(): number {
    return this.#visible.value.length;
  }

  /** How many nodes there are, shown or not. */
  get size(): number {
    this.#structure.track();
    return this.#outline.ids.size;
  }

  /** @internal How many nodes the query matches; with no query, all of them. */
  get matchCount(): number {
    return this.#filtered.value?.matchCount ?? this.size;
  }

  /** Whether it is filtering. */
  get busy(): boolean {
    return this.#filtering.busy;
  }

  /** Resolves when filtering and the loading of branches have ended. */
  get settled(): Promise<void> {
    return (async () => {
      while (this.busy || this.branches.busy) await Promise.all([this.#filtering.done, this.branches.settled]);
    })();
  }

  /** In the order in which they were selected. */
  get selectedNodes(): TreeNode[] {
    return this.#selectedNodes.value;
  }

  /** The row that the keyboard is on: the one last moved to, or its nearest shown ancestor. -1 in an empty tree. */
  get currentIndex(): number {
    const [firstSelected] = this.selection.keys;
    const visible = this.#visible.value;
    for (const entry of lineOf(this.#outline.get(this.#cursor.value ?? firstSelected!))) {
      if (visible[entry.row] === entry) return entry.row;
    }
    return this.count ? 0 : -1;
  }
  set currentIndex(index: number) {
    this.#cursor.value = untracked(() => this.keyAt(index));
  }

  /** @internal */
  entryOf(id: NodeId): Entry | undefined {
    this.#structure.track();
    return this.#outline.get(id);
  }

  /** @internal Throws for an unknown id. */
  require(id: NodeId): Entry {
    const entry = this.#outline.get(id);
    if (!entry) throw unknownName('node', String(id), [...this.#outline.ids].slice(0, 1000).map(String));
    return entry;
  }

  /** @internal */
  entryAt(index: number): Entry {
    return this.#visible.value[index]!;
  }

  /** @internal Those that the filter leaves; the roots for `undefined`. */
  childrenOf(parent: Entry | undefined): readonly Entry[] | undefined {
    return this.#filtered.value?.kept.get(parent) ?? (parent ? parent.children : this.#outline.roots);
  }

  /** @internal */
  isOpen(entry: Entry): boolean {
    this.#expansion.track();
    return this.#filtered.value?.open.has(entry) ?? entry.expanded;
  }

  /** The id of the node shown in a row. */
  keyAt(index: number): NodeId {
    return this.entryAt(index).node.id;
  }

  /** The row of a node; -1 if it is not shown. */
  indexOf(id: NodeId): number {
    const visible = this.#visible.value;
    const entry = this.#outline.get(id);
    return entry && visible[entry.row] === entry ? entry.row : -1;
  }

  /** The nodes from a root down to this one; empty for an unknown id. */
  pathOf(id: NodeId): TreeNode[] {
    return [...lineOf(this.entryOf(id))].map(({ node }) => node).reverse();
  }

  /** Opens or closes a node. An unknown id throws, unless the tree has no nodes yet: then it waits for them. */
  setExpanded(id: NodeId, expanded: boolean): void {
    this.#withEntry(id, (entry) => {
      this.#open(entry, expanded);
      if (expanded) void this.load(entry);
      else this.branches.abort((loading) => loading === id);
    });
  }

  /** Opens every branch that has its children, or closes all. */
  setAllExpanded(expanded: boolean): void {
    this.#whenFilled(() =>
      this.#outline.forEach((entry, children) => {
        if (children || !expanded) this.#open(entry, expanded);
      }),
    );
  }

  /** Opens the ancestors of a node, so that it is shown, and makes it the current one. */
  reveal(id: NodeId): void {
    this.#withEntry(id, ({ parent }) => {
      for (const ancestor of lineOf(parent)) this.#open(ancestor, true);
      this.#cursor.value = id;
    });
  }

  /** @internal Loads a branch that lacks its children, or with `again` any lazy one. A failure closes it. */
  async load(entry: Entry, again = false): Promise<void> {
    const { node } = entry;
    if (!this.loadChildren || !(again ? node.hasChildren && !node.children : isUnloaded(entry))) return;
    const fail = () => {
      if (!again) this.setExpanded(node.id, false);
    };
    await this.branches.load(node, this.loadChildren, (children) => this.#receive(node.id, children), fail);
  }

  #receive(id: NodeId, children: readonly TreeNode[]): void {
    const entry = this.require(id);
    const { loaded } = this.branches;
    const before = loaded.get(id);
    if (entry.node.children) return;
    try {
      loaded.set(id, children);
      if (before) {
        // An outline can only grow, so children that replace others need a new one.
        this.nodes = this.#nodes;
      } else {
        this.#outline.add(children, entry);
        this.#restructured();
      }
    } catch (error) {
      if (before) loaded.set(id, before);
      else loaded.delete(id);
      throw error;
    }
  }

  #restructured(): void {
    this.#structure.bump();
    if (this.#query) this.#filter();
  }

  #filter(): void {
    const show = (filtered?: Filtered) => {
      this.#filtered.value = filtered;
    };
    if (!this.#query) {
      return batch(() => {
        this.#filtering.abort();
        show();
      });
    }
    const run = async (signal: AbortSignal) =>
      (await filter.load()).filterTree(this.#outline.roots, this.#query, this.#filtered.peek(), signal);
    this.#filtering.run(run, show, (error) => {
      report('Could not filter the tree', error);
      show();
    });
  }

  #open(entry: Entry, expanded: boolean): void {
    const filtered = this.#filtered.peek();
    if (filtered) filtered.open[expanded ? 'add' : 'delete'](entry);
    else entry.expanded = expanded;
  }

  #withEntry(id: NodeId, change: (entry: Entry) => void): void {
    if (this.#outline.ids.size) this.require(id);
    this.#whenFilled(() => {
      const entry = this.#outline.get(id);
      if (entry) change(entry);
    });
  }

  #whenFilled(change: () => void): void {
    if (!this.#outline.ids.size) {
      this.#deferred.push(change);
      return;
    }
    batch(() => {
      untracked(change);
      this.#expansion.bump();
    });
  }
}
