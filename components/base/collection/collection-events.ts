import type { TreeNode } from '../../../data/tree/node-outline.js';

/** What is opened or closed. An event has only the one of the two that belongs to its element. */
export interface ExpandDetail {
  /** From a `<g-tree>`. */
  node: TreeNode;
  /** From a `<g-table>`. */
  row: object;
}

declare global {
  interface GlobalEventHandlersEventMap {
    /** The user has changed what is selected in a table or a tree. */
    'g-selection-change': CustomEvent<{ selection: readonly object[] }>;
    /** The user opens a branch of a tree, or a tree row of a table. */
    'g-expand': CustomEvent<ExpandDetail>;
    /** The user closes a branch of a tree, or a tree row of a table. */
    'g-collapse': CustomEvent<ExpandDetail>;
  }
}
