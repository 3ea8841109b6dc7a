import { html, nothing, render } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { translate } from '../../core/i18n/messages.js';
import { isBranch, type Entry, type TreeNode } from '../../data/tree/node-outline.js';
import { chevronRight, loaderCircle } from '../../theme/lucide.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import type { TreeParts } from './feature.js';
import type { TreeFeatures } from './features.js';
import { messages } from './messages.js';

/** What an icon may depend on. */
export interface NodeState {
  readonly leaf: boolean;
  readonly expanded: boolean;
}

const entries = new WeakMap<Element, Entry>();

/** The entry that a row shows. */
export const entryIn = (row: Element | null | undefined): Entry | undefined => entries.get(row!);

export function createRow(): HTMLElement {
  return Object.assign(document.createElement('div'), { className: 'row', role: 'treeitem' });
}

/** Why a branch shows no children: it has none, or they could not be loaded. */
function renderNote({ host, model }: TreeParts, entry: Entry): unknown {
  const reason = entry.node.hasChildren && model.branches.errorOf(entry.node.id);
  if (reason) {
    const say = (message: Parameters<typeof translate>[0]) => translate(message, localeOf(host));
    return html`<span class="note failed" part="note" role="alert">${say(messages.failed({ reason }))}</span
      ><span class="retry" part="retry">${say(messages.retry())}</span>`;
  }
  const isEmpty = entry.node.hasChildren && entry.children?.length === 0 && model.isOpen(entry);
  return isEmpty ? html`<span class="note" part="note">${translate(messages.empty(), localeOf(host))}</span>` : nothing;
}

/** Makes `row` show the node at `index`. The rows are flat, so each states its own level and position. */
export function paintRow(
  parts: TreeParts,
  { checking, editing }: TreeFeatures,
  iconOf: (node: TreeNode, state: NodeState) => string | undefined,
  row: HTMLElement,
  index: number,
): void {
  const { host, model } = parts;
  const entry = model.entryAt(index);
  const { node, level, position, parent } = entry;
  entries.set(row, entry);
  const branch = isBranch(entry);
  const expanded = branch && model.isOpen(entry);
  const loading = branch && model.branches.isLoading(node.id);
  const selected = model.selection.has(node.id);
  Object.assign(row, {
    tabIndex: index === model.currentIndex ? 0 : -1,
    ariaLevel: level,
    ariaPosInSet: position + 1,
    ariaSetSize: model.childrenOf(parent)!.length,
    ariaExpanded: branch ? expanded : null,
    ariaBusy: loading || null,
    ariaSelected: checking || model.selection.mode === 'none' ? null : selected,
    ariaChecked: checking?.checkedOf(entry) ?? null,
    part: selected ? 'row selected' : 'row',
  });
  row.style.setProperty('--_level', `${level - 1}`);
  const editor = editing.map((feature) => feature.decorate(row, entry)).find(Boolean);
  const icon = renderIcon(host, iconOf(node, { leaf: !branch && !node.children, expanded }));
  render(
    html`<span class="toggle" part="toggle">${renderGlyph(loading ? loaderCircle : chevronRight, 'toggle-icon')}</span
      >${checking?.render(entry)}${icon}${editor}<span class="label" part="label" ?hidden=${!!editor}
        >${`${node.label ?? node.id}`}</span
      >${renderNote(parts, entry)}${editing.map((feature) => feature.renderTool?.())}`,
    row,
  );
  // A branch that starts open, or that has stayed open through new nodes.
  if (expanded && !entry.children && !loading) void model.load(entry);
}
