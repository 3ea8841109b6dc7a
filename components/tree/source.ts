import { loadRows } from '../../data/reading/load-rows.js';
import type { TreeNode } from '../../data/tree/outline.js';
import { SourceController, type SourceHost } from '../base/collection-source.js';

/** Loads a tree's `src`, and hands over the nodes; or `undefined` once there is no `src`. */
export function createSource(
  host: SourceHost,
  receive: (nodes: TreeNode[] | undefined) => void,
): SourceController<unknown> {
  const source = new SourceController(host, {
    load: loadRows,
    receive: (answer) => receive(answer?.rows as TreeNode[] | undefined),
  });
  source.hostUpdate();
  return source as SourceController<unknown>;
}
