import { UsageError } from '../../core/diagnostics.js';

export type NodeId = string | number;

/** A node as the application gives it. It is never changed, and may carry more properties. */
export interface TreeNode {
  /** Unique in the whole tree. Selection, focus and expansion belong to it. */
  readonly id: NodeId;
  readonly label: string;
  /** The name of an icon. */
  readonly icon?: string;
  /** An empty array makes a branch that nodes can be moved into. */
  readonly children?: readonly TreeNode[];
  /** It has children that are loaded when it is first opened. */
  readonly hasChildren?: boolean;
  /** Whether it starts open. */
  readonly expanded?: boolean;
}

/** A node's place in the tree. */
export class Entry {
  /** 1 for a root. */
  readonly level: number;
  expanded: boolean;
  /** The index at which it was last shown. It is out of date unless the list of shown entries has it there. */
  row = -1;

  readonly #outline: NodeOutline;
  #children?: readonly Entry[];

  constructor(
    outline: NodeOutline,
    readonly node: TreeNode,
    readonly parent: Entry | undefined,
    /** Among the siblings that are shown, from 0. It is up to date whenever `row` is. */
    public position: number,
  ) {
    this.#outline = outline;
    this.level = (parent?.level ?? 0) + 1;
    this.expanded = node.expanded === true;
  }

  /** `undefined` for a leaf, and for a branch that has not been loaded. */
  get children(): readonly Entry[] | undefined {
    this.#children ??= this.#outline.entriesBelow(this);
    return this.#children;
  }
}

export const MAX_NODES = 5_000_000;

/** Whether it can be opened. */
export const isBranch = ({ children, node }: Entry): boolean => !!children?.length || !!node.hasChildren;

export const isUnloaded = ({ children, node }: Entry): boolean => !children && !!node.hasChildren;

/** From the entry itself up to its root. */
export function* lineOf(entry: Entry | undefined): Generator<Entry> {
  for (let current = entry; current; current = current.parent) yield current;
}

/** A node with the chain of those above it, in which a cycle is looked for. */
interface Ancestry {
  readonly node: TreeNode;
  readonly parent: Ancestry | undefined;
}

/** The nodes of a `<g-tree>` by id. All are checked at once, but get their entries only when those are asked for. */
export class NodeOutline {
  readonly ids = new Set<NodeId>();
  readonly roots: readonly Entry[];

  readonly #loaded: ReadonlyMap<NodeId, readonly TreeNode[]>;
  readonly #entries = new Map<NodeId, Entry>();

  /** `loaded` has the children of the nodes with `hasChildren`. Throws as `add` does. */
  constructor(nodes: readonly TreeNode[], loaded: ReadonlyMap<NodeId, readonly TreeNode[]>) {
    this.#loaded = loaded;
    this.add(nodes);
    this.roots = this.#enter(nodes);
  }

  get(id: NodeId): Entry | undefined {
    // Visiting an entry makes those of its children, so a visit to all of them makes the one that is missing.
    if (!this.#entries.has(id) && this.ids.has(id)) this.forEach(() => {});
    return this.#entries.get(id);
  }

  /** Visits every entry, with its children. */
  forEach(visit: (entry: Entry, children: readonly Entry[] | undefined) => void): void {
    this.#entries.forEach((entry) => visit(entry, entry.children));
  }

  /**
   * Takes in the children that were loaded for `top`, and all below them. Throws a `UsageError` for a cycle, or a
   * missing or repeated id, and then changes nothing.
   */
  add(nodes: readonly TreeNode[], top?: Entry): void {
    const before = this.ids.size;
    const branches: Ancestry[] = [];
    try {
      this.#check(nodes, top, branches);
      for (const branch of branches) this.#check(this.#childrenOf(branch.node), branch, branches);
    } catch (error) {
      for (const id of [...this.ids].slice(before)) this.ids.delete(id);
      throw error;
    }
  }

  /** Makes the entries of a node's children. Only `Entry` calls it, and keeps the result. */
  entriesBelow(parent: Entry): Entry[] | undefined {
    const nodes = this.#childrenOf(parent.node);
    return nodes ? this.#enter(nodes, parent) : undefined;
  }

  #childrenOf(node: TreeNode) {
    return node.children ?? (node.hasChildren && this.#loaded.get(node.id));
  }

  #enter(nodes: readonly TreeNode[], parent?: Entry): Entry[] {
    return nodes.map((node, position) => {
      const entry = new Entry(this, node, parent, position);
      this.#entries.set(node.id, entry);
      return entry;
    });
  }

  /** Records the ids of some siblings, and adds those that have children to `branches`. */
  #check(siblings: unknown, parent: Ancestry | undefined, branches: Ancestry[]): void {
    const { ids } = this;
    if (!Array.isArray(siblings))
      throw new UsageError(`${parent ? `The children of "${parent.node.id}"` : 'The nodes'} must be an array.`);
    if (ids.size + siblings.length > MAX_NODES) throw new UsageError(`A tree holds at most ${MAX_NODES} nodes.`);
    for (let position = 0; position < siblings.length; position++) {
      const node = siblings[position] as TreeNode;
      const id: unknown = (node as TreeNode | null)?.id;
      if (typeof id !== 'string' && typeof id !== 'number')
        throw new UsageError(`A ${parent ? `child of node "${parent.node.id}"` : 'root node'} has no "id".`);
      // The size tells whether the id is new, which saves a second look-up for each node.
      const sizeBefore = ids.size;
      ids.add(id);
      if (ids.size === sizeBefore) {
        while (parent && parent.node !== node) parent = parent.parent;
        throw new UsageError(parent ? `Node "${id}" contains itself.` : `The node id "${id}" is used twice.`);
      }
      if (this.#childrenOf(node)) branches.push({ node, parent });
    }
  }
}

/** The entries that are shown, in order. `shownBelow` gives the roots for `undefined`, and nothing for a closed branch. */
export function shownEntries(shownBelow: (parent: Entry | undefined) => readonly Entry[] | undefined): Entry[] {
  const visible: Entry[] = [];
  const levels = [{ siblings: shownBelow(undefined) ?? [], next: 0 }];
  for (let level = levels[0]; level; level = levels.at(-1)) {
    const entry = level.siblings[level.next];
    if (!entry) {
      levels.pop();
      continue;
    }
    entry.position = level.next;
    entry.row = visible.length;
    level.next++;
    visible.push(entry);
    const siblings = shownBelow(entry);
    if (siblings) levels.push({ siblings, next: 0 });
  }
  return visible;
}
