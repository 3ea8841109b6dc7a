import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { untracked } from '../../core/signals.js';
import { loadRows } from '../../data/reading/load-rows.js';
import { SELECTION_MODES, type SelectionMode } from '../../data/selection.js';
import type { NodeId, TreeNode } from '../../data/tree/outline.js';
import { TreeModel } from '../../data/tree/tree-model.js';
import { ActionController } from '../base/action-controller.js';
import type {} from '../base/collection-events.js';
import { SourceController } from '../base/collection-source.js';
import { renderStatus } from '../base/collection-status.js';
import { collectionStyles } from '../base/collection.styles.js';
import { commands, type Commands } from '../base/commands.js';
import { reportMistake } from '../base/mistakes.js';
import { property } from '../base/property.js';
import { VirtualScroll } from '../base/virtual-scroll.js';
import { VisibleElement } from '../base/visible-element.js';
import { whileConnected } from '../base/watch.js';
import { TreeNavigation } from './navigation.js';
import { createRow, paintRow } from './rows.js';
import { readItems } from './tree-item.js';
import { styles } from './tree.styles.js';

/**
 * A tree of any size, of which only the rows in view are in the DOM. Its nodes come from `nodes`, from `src` or from
 * nested `<g-tree-item>`s.
 *
 * Its state, for expressions: `selection`, `selected`, `count`, `loading`. Its commands: `reload`, `expand-all`,
 * `collapse-all`.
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
 * @csspart status - What is said in place of nodes.
 * @csspart error - Why loading failed, with the Retry button.
 * @csspart error-icon - The icon in it.
 * @csspart progress - The bar that shows while it loads.
 * @cssstate busy - It is loading.
 * @fires g-selection-change - The user has changed the selection; `detail` has `selection`.
 * @fires g-expand - The user opens a branch. Cancelable; `detail` has `node`.
 * @fires g-collapse - The user closes a branch. Cancelable; `detail` has `node`.
 */
export class GTree extends VisibleElement {
  static override styles = [VisibleElement.styles, collectionStyles, styles];

  /** Its name for assistive technology. */
  @property() label = '';

  /** The URL of the nodes, as JSON. `{…}` inserts an expression; the tree loads again when its value changes. */
  @property() src = '';

  /** How many nodes can be selected. */
  @property({ attribute: 'selection-mode', oneOf: SELECTION_MODES }) selectionMode: SelectionMode = 'single';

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

  readonly #source = new SourceController(this, {
    load: (url, context) => loadRows(url, context),
    receive: (answer) => this.#derive(answer?.rows as TreeNode[] | undefined),
  });

  readonly #virtual: VirtualScroll = new VirtualScroll(this, {
    count: () => this.#model.count,
    pinned: () => this.#model.currentIndex,
    keyAt: (index) => this.#model.keyAt(index),
    createRow,
    renderRow: (row, index) => paintRow(this, row, this.#model, index),
  });

  readonly #navigation = new TreeNavigation(this, {
    model: this.#model,
    virtual: this.#virtual,
    selected: () => this.emit('g-selection-change', { selection: this.selection }),
    toggle: ({ node }, expanded) => this.#toggle(node, expanded),
    activate: ({ node, children, expanded }, event) => {
      if (this.action) void (this.misconfigured || this.#binding.execute(event, node));
      else if (children.length) this.#toggle(node, !expanded);
    },
  });

  /** What expressions can read. */
  readonly state = stateOf(this.#model, () => this.#source.loading);

  constructor() {
    super();
    whileConnected(this, () => {
      const observer = new MutationObserver(() => this.itemsChanged());
      observer.observe(this, { subtree: true, childList: true, characterData: true });
      this.itemsChanged();
      return () => observer.disconnect();
    });
  }

  /** The roots, which are never mutated. New ones keep expansion, selection and focus by id. */
  @property({ attribute: false, noAccessor: true })
  get nodes(): readonly TreeNode[] {
    return this.#model.nodes;
  }
  set nodes(nodes: readonly TreeNode[] | null | undefined) {
    untracked(() => nodes === this.#model.nodes || (this.#model.nodes = nodes ?? []));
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
    return this.#source.settled.then(async () => {
      while (this.isConnected && !(await this.updateComplete));
    });
  }

  /** @internal */
  get [commands](): Commands {
    return { ...this.#source.commands, 'expand-all': () => this.expandAll(), 'collapse-all': () => this.collapseAll() };
  }

  /** Opens a branch. An unknown id throws, unless there are no nodes yet: then it waits for them. */
  expand(id: NodeId): void {
    this.#model.setExpanded(id, true);
  }

  /** Closes a branch. */
  collapse(id: NodeId): void {
    this.#model.setExpanded(id, false);
  }

  /** Opens every branch. */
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

  /** Loads `src` again. Expansion, selection and focus stay, and so do the nodes if it fails. */
  reload(): Promise<void> {
    void this.#source.reload();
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
      this.#model.selection.mode = this.selectionMode ?? 'single';
      if (this.#wantedSelection) this.#model.selection.set(this.#wantedSelection);
      this.#wantedSelection = undefined;
    });
  }

  protected override update(changes: PropertyValues): void {
    untracked(() => this.#readItems());
    this.#applySelection();
    if (this.#wantedInView !== undefined && this.#model.count) {
      this.#virtual.scrollToIndex(this.#model.currentIndex);
      this.#wantedInView = undefined;
    }
    this.setState('busy', this.#source.loading);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const { count, selection } = this.#model;
    const { loading, progress, error } = this.#source;
    const navigation = this.#navigation;
    return html`<div
        class="scroller"
        part="scroller"
        role=${count ? 'tree' : 'group'}
        tabindex="-1"
        aria-label=${(this.ariaLabel ?? this.label) || nothing}
        aria-multiselectable=${(count > 0 && selection.mode === 'multiple') || nothing}
        aria-busy=${loading || nothing}
        @keydown=${navigation}
        @click=${navigation}
        @dblclick=${navigation}
        @focusin=${navigation}
      >
        <div class="rows"></div>
      </div>
      ${renderStatus({ locale: this.locale, count, busy: loading, progress, error, retry: () => this.reload() })}`;
  }
}

function stateOf(model: TreeModel, isLoading: () => boolean) {
  return {
    get selection(): readonly TreeNode[] {
      return model.selectedNodes;
    },
    get selected(): TreeNode | null {
      return model.selectedNodes[0] ?? null;
    },
    get count(): number {
      return model.size;
    },
    get loading(): boolean {
      return isLoading();
    },
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'g-tree': GTree;
  }
  interface GlobalEventHandlersEventMap {
    'g-expand': CustomEvent<{ node: TreeNode }>;
    'g-collapse': CustomEvent<{ node: TreeNode }>;
  }
}
