import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';

import { localeOf } from '../../core/i18n/element-locale.js';
import { untracked } from '../../core/signals.js';

import { SELECTION_MODES, type SelectionMode } from '../../data/selection.js';
import type { LoadChildren } from '../../data/tree/branch-loader.js';
import { isBranch, type NodeId, type TreeNode } from '../../data/tree/node-outline.js';
import { TreeModel } from '../../data/tree/tree-model.js';
import { ActionController } from '../base/actions/action-controller.js';
import '../base/collection/collection-events.js';
import '../base/collection/collection-events.js';

import { renderStatus } from '../base/collection/collection-status.js';
import { collectionStyles } from '../base/collection/collection.styles.js';
import { checkHeader } from '../base/collection/reading-settings.js';
import { ResultCount } from '../base/collection/result-count.js';
import { commands, type Commands } from '../base/element/commands.js';
import { contextAt, type ContextRequest, type ContextAnswer } from '../base/overlay/context-target.js';
import { expressionsSettled, gives } from '../base/element/expressions/gives.js';
import { reportMistake } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { VirtualScroll } from '../base/collection/virtual-scroll.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { whileConnected } from '../base/element/watch.js';
import type { TreeMove, TreeParts } from './feature.js';
import { TreeFeatures } from './features.js';
import { TreeNavigation } from './navigation.js';
import { createRow, entryIn, paintRow, type NodeState } from './rows.js';
import { treeState, type TreeState } from './state.js';
import { readItems } from './tree-item.js';
import { styles } from './tree.styles.js';
import { afterPaint, lazy } from '../../core/lazy.js';

const printing = lazy('printout', () => import('./printing.js'));

/**
 * A tree of any size, of which only the rows in view are in the DOM. Its nodes come from `nodes`, from `src` or from
 * nested `<g-tree-item>`s.
 *
 * Its state, for expressions: `selection`, `selected`, `path`, `count`, `loading`. Its commands: `reload`,
 * `expand-all`, `collapse-all`, and `rename`, for the node that is the payload or else the current one.
 *
 * @tag g-tree
 * @slot empty - Shown while there are no nodes.
 * @csspart scroller - The element that scrolls.
 * @csspart row - A node's row.
 * @csspart selected - A row that is selected.
 * @csspart toggle - What opens and closes a branch.
 * @csspart toggle-icon - The arrow in it.
 * @csspart icon - A node's icon.
 * @csspart label - A node's label.
 * @csspart check - A node's checkbox.
 * @csspart check-icon - The mark in it.
 * @csspart note - Says that a branch is empty, or could not be loaded.
 * @csspart retry - Loads such a branch again.
 * @csspart grip - The handle of a node that can be moved, which opens its Move menu.
 * @csspart editor - The input in which a node is renamed.
 * @csspart status - What is said in place of nodes.
 * @csspart shortfall - Says how many of the server's nodes are shown, if some are missing.
 * @csspart error - Why loading failed, with the Retry button.
 * @csspart error-icon - The icon in it.
 * @csspart progress - The bar that shows while it loads.
 * @cssstate busy - It is loading or filtering.
 * @fires g-selection-change - The user has changed the selection; `detail` has `selection`.
 * @fires g-expand - The user opens a branch. Cancelable; `detail` has `node`.
 * @fires g-collapse - The user closes a branch. Cancelable; `detail` has `node`.
 * @fires g-rename - The user renames a node. Cancelable; `detail` has `node`, `label` and `waitUntil`.
 * @fires g-move - The user moves nodes. Cancelable; `detail` has `nodes`, `parent`, `index` and `waitUntil`.
 */
export class GTree extends VisibleElement {
  static override styles = [VisibleElement.styles, collectionStyles, styles];

  /** Its name for assistive technology. */
  @property({ text: true }) label = '';

  /** The URL of the nodes, as JSON. `{…}` inserts an expression; the tree loads again when its value changes. */
  @property() src = '';

  /** The path of the list in the answer, such as `data.folders`. It is needed only where that cannot be found. */
  @property({ attribute: 'rows-key' }) rowsKey = '';

  /** For a file whose header cannot be found: the number of its line, or `none`. */
  @property({ check: checkHeader }) header = '';

  /** The code page of a file, such as `shift_jis`. It is needed only where that cannot be found. */
  @property() encoding = '';

  /** The name of a workbook's sheet. Defaults to the first that is neither hidden nor empty. */
  @property() sheet = '';

  /** How many nodes can be selected. With `checkbox`, checking a branch checks all below it. */
  @property({ attribute: 'selection-mode', oneOf: [...SELECTION_MODES, 'checkbox'] })
  selectionMode: SelectionMode | 'checkbox' = 'single';

  /** Shows only the nodes whose label contains this text, and their ancestors. */
  @property() query = '';

  /** An expression that gives the query, such as `search.value`. It takes the place of `query`. */
  @property({ attribute: 'query-from', onChange: gives('query', { as: String }) }) queryFrom = '';

  /** Gives the children of a node with `hasChildren`, when it is first opened. */
  @property({ attribute: false, noAccessor: true })
  get loadChildren(): LoadChildren | null {
    return this.#model.loadChildren ?? null;
  }
  set loadChildren(load: LoadChildren | null | undefined) {
    this.#model.loadChildren = load ?? undefined;
    this.requestUpdate();
  }

  /** The icon of a node that has none of its own and no children. */
  @property({ attribute: 'leaf-icon' }) leafIcon = '';

  /** The icon of a branch that has none of its own. */
  @property({ attribute: 'branch-icon' }) branchIcon = '';

  /** The icon of such a branch while it is open. */
  @property({ attribute: 'expanded-icon' }) expandedIcon = '';

  /** Names the icon of a node by its state. What it gives wins over all the others. */
  @property({ attribute: false }) iconFor: ((node: TreeNode, state: NodeState) => string | undefined) | null = null;

  /** F2 renames a node in place. */
  @property({ type: Boolean }) editable = false;

  /** Nodes can be moved: by drag, by the menu of their handle, with Alt and the arrow keys, or by cut and paste. */
  @property({ type: Boolean }) movable = false;

  /** Says, while the user is still aiming, whether a move is allowed. */
  @property({ attribute: false }) canMove: ((move: TreeMove) => boolean) | null = null;

  /** The name of the action that Enter or a double click runs, with the node as its payload. */
  @property() action = '';

  readonly #model = new TreeModel();
  readonly #binding = new ActionController(this);
  /** The nodes that came from `src` or from items. Those that the application has set are not ours to clear. */
  #derived?: readonly TreeNode[];
  #itemsAreStale = true;
  /** A selection that was set, until the next update. By then `selectionMode` has been set too. */
  #wantedSelection?: NodeId[];
  #wantedInView?: NodeId;

  readonly #virtual: VirtualScroll = new VirtualScroll(this, {
    count: () => this.#model.count,
    pinned: () => this.#model.currentIndex,
    keyAt: (index) => this.#model.keyAt(index),
    createRow,
    renderRow: (row, index) => paintRow(this.#parts, this.#features, this.#iconOf, row, index),
  });

  readonly #parts: TreeParts = { host: this, model: this.#model, virtual: this.#virtual };
  readonly #features: TreeFeatures = new TreeFeatures(this.#parts, (nodes) => this.#derive(nodes));

  readonly #navigation = new TreeNavigation({
    ...this.#parts,
    features: this.#features,
    selected: () => this.emit('g-selection-change', { selection: this.selection }),
    toggle: ({ node }, expanded) => this.#toggle(node, expanded),
    activate: (entry, event) => {
      if (this.action) {
        if (!this.misconfigured) void this.#binding.execute(event, entry.node);
      } else if (isBranch(entry)) this.#toggle(entry.node, !this.#model.isOpen(entry));
    },
  });

  readonly #results = new ResultCount(this, {
    criteria: () => `${this.query ?? ''}`.trim(),
    count: () => this.#model.matchCount,
  });

  /** What expressions can read. */
  readonly state: TreeState = treeState(this.#model, () => this.#features.loading);

  constructor() {
    super();
    whileConnected(this, () => {
      const observer = new MutationObserver(() => this.itemsChanged());
      observer.observe(this, { subtree: true, childList: true, characterData: true });
      this.itemsChanged();
      return () => {
        observer.disconnect();
        // A move keeps its loads.
        queueMicrotask(() => {
          if (!this.isConnected) this.#model.branches.abort();
        });
      };
    });
  }

  /** The roots, which are never mutated. New ones keep expansion, selection and focus by id. */
  @property({ attribute: false, noAccessor: true })
  get nodes(): readonly TreeNode[] {
    return this.#model.nodes;
  }
  set nodes(nodes: readonly TreeNode[] | null | undefined) {
    untracked(() => {
      if (nodes !== this.#model.nodes) this.#model.nodes = nodes ?? [];
    });
  }

  /** The selected nodes. Set nodes or their ids; they may come before the data does. */
  @property({ attribute: false, noAccessor: true })
  get selection(): readonly TreeNode[] {
    this.#applySelection();
    return this.#model.selectedNodes;
  }
  set selection(nodes: readonly (TreeNode | NodeId)[] | null | undefined) {
    if (nodes && !Array.isArray(nodes)) throw new UsageError('"selection" must be an array of nodes or ids.');
    this.#wantedSelection = (nodes ?? []).map((node: TreeNode | NodeId) => (typeof node === 'object' ? node.id : node));
    this.requestUpdate();
  }

  /** The first selected node. */
  get selected(): TreeNode | null {
    return this.selection[0] ?? null;
  }

  /** Resolves when pending loading has ended, well or badly, and the result is rendered. */
  get settled(): Promise<void> {
    return (async () => {
      await expressionsSettled(this.src, this.queryFrom);
      await this.#features.settled;
      do {
        await this.#model.settled;
        if (this.isConnected) await this.updateComplete;
      } while (this.#model.busy || this.#model.branches.busy || (this.isConnected && this.isUpdatePending));
    })();
  }

  /** @internal */
  get [commands](): Commands {
    return {
      reload: (context) => this.#features.source?.commands.reload!(context),
      'expand-all': () => this.expandAll(),
      'collapse-all': () => this.collapseAll(),
      rename: ({ payload }) =>
        this.rename((payload as TreeNode | undefined)?.id ?? this.#model.keyAt(this.#model.currentIndex)),
    };
  }

  /** Opens a branch. An unknown id throws, unless there are no nodes yet: then it waits for them. */
  expand(id: NodeId): void {
    this.#model.setExpanded(id, true);
  }

  /** Closes a branch. */
  collapse(id: NodeId): void {
    this.#model.setExpanded(id, false);
  }

  /** Opens every branch that has its children; it loads none. */
  expandAll(): void {
    this.#model.setAllExpanded(true);
  }

  /** Closes every branch. */
  collapseAll(): void {
    this.#model.setAllExpanded(false);
  }

  /** Opens the branches above a node, scrolls it into view and makes it the tab stop. */
  scrollToNode(id: NodeId): void {
    this.#model.reveal(id);
    this.#wantedInView = id;
    this.requestUpdate();
  }

  /** The nodes from a root down to this one; empty for an unknown id. */
  pathOf(id: NodeId): TreeNode[] {
    return this.#model.pathOf(id);
  }

  /** Follows ids from a root down, loading each branch on the way, and scrolls to the last. Rejects at an unknown one. */
  async expandPath(path: readonly NodeId[]): Promise<void> {
    await this.settled;
    for (const id of path.slice(0, -1)) await this.#model.load(this.#model.require(id));
    if (path.length) this.scrollToNode(this.#model.require(path.at(-1)!).node.id);
  }

  /** Calls `loadChildren` for a branch again. Its children stay until the new ones are there. */
  reloadChildren(id: NodeId): Promise<void> {
    this.#model.branches.abort((loading) => loading === id);
    return this.#model.load(this.#model.require(id), true);
  }

  /** Opens the editor on a node's label. */
  async rename(id: NodeId): Promise<void> {
    (await this.#features.renaming())?.start(id);
  }

  /** @internal A context menu is for the node under the pointer, or else the current one. */
  [contextAt]({ origin, keyboard }: ContextRequest): ContextAnswer {
    const row = keyboard ? this.#navigation.row : origin.closest('.row');
    const entry = entryIn(row);
    if (!entry) return {};
    this.#navigation.claim(entry.row);
    return { payload: entry.node, anchor: row!.querySelector('.label')! };
  }

  /** Loads `src` again. Expansion, selection and focus stay, and so do the nodes if it fails. */
  reload(): Promise<void> {
    this.#features.failure.value = undefined;
    void this.#features.source?.reload();
    return this.settled;
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#navigation.row?.focus(options);
  }

  /** @internal */
  itemsChanged(): void {
    this.#itemsAreStale = true;
    this.requestUpdate();
  }

  readonly #iconOf = (node: TreeNode, state: NodeState): string | undefined => {
    const byState = state.leaf ? this.leafIcon : (state.expanded && this.expandedIcon) || this.branchIcon;
    return this.iconFor?.(node, state) ?? node.icon ?? byState;
  };

  #toggle(node: TreeNode, expanded: boolean): void {
    if (this.emit(expanded ? 'g-expand' : 'g-collapse', { node }, { cancelable: true }))
      this.#model.setExpanded(node.id, expanded);
  }

  #derive(nodes: readonly TreeNode[] | undefined): void {
    if (nodes || this.#model.nodes === this.#derived) this.nodes = nodes;
    this.#derived = nodes;
  }

  #readItems(): void {
    if (!this.#itemsAreStale || this.src) return;
    this.#itemsAreStale = false;
    try {
      this.#derive(this.querySelector('g-tree-item') ? readItems(this) : undefined);
    } catch (error) {
      reportMistake(this, error);
    }
  }

  #applySelection(): void {
    untracked(() => {
      this.#model.selection.mode = this.selectionMode === 'checkbox' ? 'multiple' : (this.selectionMode ?? 'single');
      if (this.#wantedSelection) this.#model.selection.set(this.#wantedSelection);
      this.#wantedSelection = undefined;
    });
    this.#features.checking?.complete();
  }

  protected override update(changes: PropertyValues): void {
    untracked(() => this.#readItems());
    this.#model.query = `${this.query ?? ''}`;
    this.#applySelection();
    if (this.#wantedInView !== undefined && this.#model.count) {
      this.#virtual.scrollToIndex(this.#model.currentIndex);
      this.#wantedInView = undefined;
    }
    this.setState('busy', this.#features.loading || this.#model.busy);
    super.update(changes);
  }

  protected override firstUpdated(): void {
    afterPaint(this, printing, ({ addPrintout }) => addPrintout(this.#parts));
  }

  protected override render(): TemplateResult {
    const { count, selection } = this.#model;
    const { progress, shortfall, error = this.#features.failure.value } = this.#features.source ?? {};
    const loading = this.#features.loading || this.#model.busy;
    const navigation = this.#navigation;
    return html`<div
        class="scroller"
        part="scroller"
        role=${count ? 'tree' : 'group'}
        tabindex="-1"
        aria-label=${(this.givenName(this.label) ?? this.label) || nothing}
        aria-description=${this.fullDescription() ?? nothing}
        aria-multiselectable=${(count > 0 && selection.mode === 'multiple') || nothing}
        aria-busy=${loading || nothing}
        @keydown=${navigation}
        @click=${navigation}
        @dblclick=${navigation}
        @focusin=${navigation}
      >
        <div class="rows"></div>
      </div>
      ${this.#features.editing.map((feature) => feature.render?.())}
      ${renderStatus({ locale: localeOf(this), results: this.#results, count, filtered: this.#model.size > 0, busy: loading, progress, error, shortfall, retry: () => this.reload() })}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-tree': GTree;
  }
}
