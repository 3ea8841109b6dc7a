import type { WaitUntil } from '../../core/wait-until.js';
import type { ReactiveElement } from 'lit';
import type { Entry, TreeNode } from '../../data/tree/node-outline.js';
import type { TreeModel } from '../../data/tree/tree-model.js';
import type { VirtualScroll } from '../base/collection/virtual-scroll.js';

/** Keeps a change back until `work` ends. If that rejects, or gives `false`, the change is not made. */
export interface RenameEventDetail {
  readonly node: TreeNode;
  readonly label: string;
  readonly waitUntil: WaitUntil;
}

export interface TreeMove {
  readonly nodes: readonly TreeNode[];
  /** `null` for the top level. */
  readonly parent: TreeNode | null;
  /** Of the first of them, afterwards. */
  readonly index: number;
}

export interface MoveEventDetail extends TreeMove {
  readonly waitUntil: WaitUntil;
}

/** What the parts of a tree share. */
export interface TreeParts {
  readonly host: ReactiveElement & {
    src: string;
    rowsKey: string;
    selectionMode: string;
    editable: boolean;
    movable: boolean;
    canMove: ((move: TreeMove) => boolean) | null;
  };
  readonly model: TreeModel;
  readonly virtual: VirtualScroll;
}

/** Renaming or moving, which load when the tree is `editable` or `movable`. */
export interface TreeFeature {
  /** Gets a key of the current row first, and says whether it has used it. */
  onKey(event: KeyboardEvent, entry: Entry): boolean;
  /** Called for each row that is painted. What it returns shows in place of the label. */
  decorate(row: HTMLElement, entry: Entry): unknown;
  /** Shown at the end of each row. */
  renderTool?(): unknown;
  /** Shown after the rows. */
  render?(): unknown;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-rename': CustomEvent<RenameEventDetail>;
    'g-move': CustomEvent<MoveEventDetail>;
  }
}
