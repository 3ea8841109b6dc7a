/** Checkbox selection: a branch is checked when all its children are, and mixed when only something below it is. */
import { withDescendants } from './descendants.js';
import { lineOf, type Entry, type NodeId } from './node-outline.js';

/** Brings the ancestors of the `changed` entries in line with their children. */
function settleAbove(checked: Set<NodeId>, changed: readonly Entry[]): Set<NodeId> {
  const ancestors = new Set<Entry>();
  for (const { parent } of changed) {
    for (let entry = parent; entry && !ancestors.has(entry); entry = entry.parent) ancestors.add(entry);
  }
  for (const { node, children } of [...ancestors].sort((a, b) => b.level - a.level)) {
    if (children!.every((child) => checked.has(child.node.id))) checked.add(node.id);
    else checked.delete(node.id);
  }
  return checked;
}

/** The ids after checking or unchecking entries, with all below them that `childrenOf` gives. */
export function withChecked(
  ids: ReadonlySet<NodeId>,
  entries: readonly Entry[],
  on: boolean,
  childrenOf?: (entry: Entry) => readonly Entry[] | undefined,
): Set<NodeId> {
  const checked = new Set(ids);
  const changed = withDescendants(entries, childrenOf);
  for (const { node } of changed) checked[on ? 'add' : 'delete'](node.id);
  return settleAbove(checked, changed);
}

/** Makes any ids a consistent state: all below a checked node is checked. Ids that are not known yet stay. */
export function completed(ids: ReadonlySet<NodeId>, find: (id: NodeId) => Entry | undefined): Set<NodeId> {
  const entries = [...ids].flatMap((id) => find(id) ?? []);
  return withChecked(
    ids,
    entries.filter(({ parent }) => !parent || !ids.has(parent.node.id)),
    true,
  );
}

/** The branches that are not checked, though something below them is. */
export function mixedAbove(ids: ReadonlySet<NodeId>, find: (id: NodeId) => Entry | undefined): Set<Entry> {
  const mixed = new Set<Entry>();
  for (const id of ids) {
    for (const ancestor of lineOf(find(id)?.parent)) {
      if (mixed.has(ancestor) || ids.has(ancestor.node.id)) break;
      mixed.add(ancestor);
    }
  }
  return mixed;
}
