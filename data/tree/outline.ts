import { UsageError } from '../../core/diagnostics.js';

export type NodeId = string | number;

/** A node as the application gives it. It is never changed, and may carry more properties. */
export interface TreeNode {
  /** Unique in the whole tree. Selection, focus and expansion belong to it. */
  readonly id: NodeId;
  readonly label: string;
  /** The name of an icon. */
  readonly icon?: string;
  readonly children?: readonly TreeNode[];
  /** Whether it starts open. */
  readonly expanded?: boolean;
}

/** A node's place in the tree. */
export interface Entry {
  readonly node: TreeNode;
  readonly parent: Entry | undefined;
  /** 1 for a root. */
  readonly level: number;
  /** Among its siblings, from 0. */
  readonly position: number;
  children: readonly Entry[];
  expanded: boolean;
  /** Where it was last shown. Stale unless the visible list has it there. */
  row: number;
}

export const MAX_NODES = 5_000_000;

const NONE: readonly Entry[] = [];

function check(node: TreeNode, parent: Entry | undefined, known: ReadonlyMap<NodeId, Entry>): void {
  const id: unknown = (node as TreeNode | null)?.id;
  if (typeof id !== 'string' && typeof id !== 'number') {
    throw new UsageError(`A ${parent ? `child of node "${parent.node.id}"` : 'root node'} has no "id".`);
  }
  if (known.size >= MAX_NODES) throw new UsageError(`A tree holds at most ${MAX_NODES} nodes.`);
  if (!known.has(id)) return;
  let ancestor = parent;
  while (ancestor && ancestor.node !== node) ancestor = ancestor.parent;
  throw new UsageError(ancestor ? `Node "${id}" contains itself.` : `The node id "${id}" is used twice.`);
}

/**
 * Makes the entries of `nodes` and of all below them, and adds them to `index`. Throws a `UsageError` for a cycle, or
 * a missing or repeated id. It does not recurse, so depth is no limit.
 */
export function outline(
  nodes: readonly TreeNode[],
  top: Entry | undefined,
  index: Map<NodeId, Entry>,
): readonly Entry[] {
  const branches: Entry[] = [];
  const entriesOf = (siblings: readonly TreeNode[], parent: Entry | undefined) => {
    if (!Array.isArray(siblings))
      throw new UsageError(`${parent ? `The children of "${parent.node.id}"` : 'The nodes'} must be an array.`);
    const level = (parent?.level ?? 0) + 1;
    return Array.from(siblings as readonly TreeNode[], (node, position) => {
      check(node, parent, index);
      const entry: Entry = { node, parent, level, position, children: NONE, expanded: node.expanded === true, row: -1 };
      index.set(node.id, entry);
      if (node.children) branches.push(entry);
      return entry;
    });
  };
  const entries = entriesOf(nodes, top);
  for (const branch of branches) branch.children = entriesOf(branch.node.children!, branch);
  return entries;
}

/** The entries that are shown, in order. */
export function flatten(roots: readonly Entry[]): Entry[] {
  const visible: Entry[] = [];
  for (let entry = roots[0]; entry;) {
    entry.row = visible.push(entry) - 1;
    let next = entry.expanded ? entry.children[0] : undefined;
    for (let done: Entry | undefined = entry; !next && done; done = done.parent) {
      next = (done.parent?.children ?? roots)[done.position + 1];
    }
    entry = next;
  }
  return visible;
}
