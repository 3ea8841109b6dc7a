import type { TreeNode } from '../../../data/tree/node-outline.js';

/** What is opened or closed. */
interface ExpandDetail {
  /** A tree's node. A table gives its row here too, since one listener may hear both. */
  node: TreeNode;
  /** Only from a `<g-table>`. */
  row?: object;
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
