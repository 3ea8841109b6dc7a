/** Renaming and moving. The application's nodes are never mutated: those on the way to a change are copied. */
import { batch } from '../../core/signals.js';
import { lineOf, type Entry, type NodeId, type TreeNode } from './node-outline.js';
import type { TreeModel } from './tree-model.js';

/** Where nodes go: into `parent` (`undefined` for the roots), before a child of it or else at the end. */
export interface Destination {
  readonly parent: Entry | undefined;
  readonly before?: Entry;
}

/** New lists of children, by their parent. */
type Lists = Map<Entry | undefined, readonly TreeNode[]>;

const nodesIn = (model: TreeModel, parent: Entry | undefined) =>
  parent ? (parent.children ?? []).map(({ node }) => node) : model.nodes;

/** Puts the lists in place, the deepest first, copying each branch whose own `children` have changed. */
function rewrite(model: TreeModel, lists: Lists): void {
  const branches = new Set([...lists.keys()].flatMap((parent) => [...lineOf(parent)]));
  const copies = new Map<NodeId, TreeNode>();
  const listOf = (parent: Entry | undefined) =>
    (lists.get(parent) ?? nodesIn(model, parent)).map((node) => copies.get(node.id) ?? node);
  for (const branch of [...branches].sort((a, b) => b.level - a.level)) {
    const { node } = branch;
    if (node.hasChildren && !node.children) model.branches.loaded.set(node.id, listOf(branch));
    else copies.set(node.id, { ...node, children: listOf(branch) });
  }
  model.nodes = listOf(undefined);
}

export function rename(model: TreeModel, id: NodeId, label: string): void {
  const { parent } = model.require(id);
  rewrite(
    model,
    new Map([[parent, nodesIn(model, parent).map((node) => (node.id === id ? { ...node, label } : node))]]),
  );
}

/** Whether nodes can be put into it. */
export const isContainer = ({ node }: Entry): boolean => !!node.children || !!node.hasChildren;

/** Those of the entries that are not below another of them, in the order in which they are shown. */
export function outermost(entries: readonly Entry[]): Entry[] {
  const all = new Set(entries);
  return entries
    .filter(({ parent }) => ![...lineOf(parent)].some((ancestor) => all.has(ancestor)))
    .sort((a, b) => a.row - b.row);
}

/** The index that the first of the moved nodes would have; -1 if the move is impossible, or would change nothing. */
export function indexAfterMove(model: TreeModel, entries: readonly Entry[], { parent, before }: Destination): number {
  const ids = new Set(entries.map(({ node }) => node.id));
  if (!ids.size || (parent && !isContainer(parent)) || [...lineOf(parent)].some(({ node }) => ids.has(node.id)))
    return -1;
  const siblings = nodesIn(model, parent);
  const index = siblings
    .slice(0, before ? siblings.indexOf(before.node) : undefined)
    .filter(({ id }) => !ids.has(id)).length;
  return entries.every(({ node }, offset) => siblings[index + offset] === node) ? -1 : index;
}

/** Moves nodes to an index of `parent`, counted without them, and opens that. */
export function move(model: TreeModel, ids: readonly NodeId[], parentId: NodeId | undefined, index: number): void {
  const entries = ids.map((id) => model.require(id));
  const target = parentId === undefined ? undefined : model.require(parentId);
  const moved = new Set(ids);
  const lists: Lists = new Map();
  for (const parent of new Set([target, ...entries.map((entry) => entry.parent)])) {
    lists.set(
      parent,
      nodesIn(model, parent).filter(({ id }) => !moved.has(id)),
    );
  }
  const rest = lists.get(target)!;
  lists.set(target, [...rest.slice(0, index), ...entries.map(({ node }) => node), ...rest.slice(index)]);
  batch(() => {
    rewrite(model, lists);
    model.reveal(ids[0]!);
  });
}
