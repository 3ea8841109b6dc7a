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
export interface Entry {
  readonly node: TreeNode;
  readonly parent: Entry | undefined;
  /** 1 for a root. */
  readonly level: number;
  /** `undefined` for a leaf, and for a branch that has not been loaded. */
  children: readonly Entry[] | undefined;
  expanded: boolean;
  /** Where it was last shown. Stale unless the visible list has it there. */
  row: number;
  /** Among the siblings that are shown, from 0. As fresh as `row`. */
  position: number;
}

export type Index = Map<NodeId, Entry>;

export const MAX_NODES = 5_000_000;

/** Whether it can be opened. */
export const isBranch = ({ children, node }: Entry): boolean => !!children?.length || !!node.hasChildren;

export const isUnloaded = ({ children, node }: Entry): boolean => !children && !!node.hasChildren;

/** From the entry itself up to its root. */
export function* lineOf(entry: Entry | undefined): Generator<Entry> {
  for (let current = entry; current; current = current.parent) yield current;
}

function check(node: TreeNode, parent: Entry | undefined, known: Index): void {
  const id: unknown = (node as TreeNode | null)?.id;
  if (typeof id !== 'string' && typeof id !== 'number') {
    throw new UsageError(`A ${parent ? `child of node "${parent.node.id}"` : 'root node'} has no "id".`);
  }
  if (known.size >= MAX_NODES) throw new UsageError(`A tree holds at most ${MAX_NODES} nodes.`);
  if (!known.has(id)) return;
  const isCycle = [...lineOf(parent)].some((ancestor) => ancestor.node === node);
  throw new UsageError(isCycle ? `Node "${id}" contains itself.` : `The node id "${id}" is used twice.`);
}

/**
 * Makes the entries of `nodes` and of all below them, with the children that were `loaded` too, and adds them to
 * `index`. Throws a `UsageError` for a cycle, or a missing or repeated id, and then leaves `index` as it was.
 */
export function outline(
  nodes: readonly TreeNode[],
  top: Entry | undefined,
  index: Index,
  loaded: ReadonlyMap<NodeId, readonly TreeNode[]>,
): readonly Entry[] {
  const before = index.size;
  const childrenOf = ({ id, children, hasChildren }: TreeNode) => children ?? (hasChildren && loaded.get(id));
  const branches: Entry[] = [];
  const entriesOf = (siblings: unknown, parent: Entry | undefined) => {
    if (!Array.isArray(siblings))
      throw new UsageError(`${parent ? `The children of "${parent.node.id}"` : 'The nodes'} must be an array.`);
    const level = (parent?.level ?? 0) + 1;
    const entries = new Array<Entry>(siblings.length);
    for (let position = 0; position < siblings.length; position++) {
      const node = siblings[position] as TreeNode;
      check(node, parent, index);
      const entry = { node, parent, level, children: undefined, expanded: node.expanded === true, row: -1, position };
      index.set(node.id, (entries[position] = entry));
      if (childrenOf(node)) branches.push(entry);
    }
    return entries;
  };
  try {
    const entries = entriesOf(nodes, top);
    for (const branch of branches) branch.children = entriesOf(childrenOf(branch.node), branch);
    return entries;
  } catch (error) {
    for (const id of [...index.keys()].slice(before)) index.delete(id);
    throw error;
  }
}

/** The entries that are shown, in order. `shownBelow` gives the roots for `undefined`, and nothing for a closed branch. */
export function flatten(shownBelow: (parent: Entry | undefined) => readonly Entry[] | undefined): Entry[] {
  const visible: Entry[] = [];
  const levels = [{ siblings: shownBelow(undefined) ?? [], next: 0 }];
  for (let level = levels[0]; level; level = levels.at(-1)) {
    const entry = level.siblings[level.next];
    if (!entry) {
      levels.pop();
      continue;
    }
    entry.position = level.next++;
    entry.row = visible.push(entry) - 1;
    const siblings = entry.children && shownBelow(entry);
    if (siblings) levels.push({ siblings, next: 0 });
  }
  return visible;
}
