import type { TreeNode } from '../../data/tree/node-outline.js';
import type { TreeModel } from '../../data/tree/tree-model.js';
import { publishState } from '../base/element/state.js';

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

export function treeState(model: TreeModel, isLoading: () => boolean): TreeState {
  return publishState({
    selection: () => model.selectedNodes,
    selected: () => model.selectedNodes[0] ?? null,
    path: () => (model.selectedNodes[0] ? model.pathOf(model.selectedNodes[0].id) : []),
    count: () => model.size,
    loading: () => isLoading() || model.branches.busy,
  });
}
