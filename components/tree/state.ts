import type { TreeNode } from '../../data/tree/node-outline.js';
import type { TreeModel } from '../../data/tree/tree-model.js';

/** What a tree publishes to expressions. Each member is observable. */
export interface TreeState {
  readonly selection: readonly TreeNode[];
  readonly selected: TreeNode | null;
  /** The nodes from a root down to the first selected one. */
  readonly path: readonly TreeNode[];
  /** How many nodes it holds, shown or not. */
  readonly count: number;
  readonly loading: boolean;
}

export function stateOf(model: TreeModel, isLoading: () => boolean): TreeState {
  return {
    get selection() {
      return model.selectedNodes;
    },
    get selected() {
      return model.selectedNodes[0] ?? null;
    },
    get path() {
      return this.selected ? model.pathOf(this.selected.id) : [];
    },
    get count() {
      return model.size;
    },
    get loading() {
      return isLoading() || model.branches.busy;
    },
  };
}
