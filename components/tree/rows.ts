import { html, render } from 'lit';
import type { TreeModel } from '../../data/tree/tree-model.js';
import { chevronRight } from '../../theme/lucide.js';
import { renderGlyph, renderIcon } from '../base/icons.js';

export function createRow(): HTMLElement {
  return Object.assign(document.createElement('div'), { className: 'row', role: 'treeitem' });
}

/** Makes `row` show the node at `index`. The rows are flat, so each states its own level and position. */
export function paintRow(host: Element, row: HTMLElement, model: TreeModel, index: number): void {
  const entry = model.entryAt(index);
  const { node, level, position, children, expanded } = entry;
  const selected = model.selection.has(node.id);
  Object.assign(row, {
    tabIndex: index === model.currentIndex ? 0 : -1,
    ariaLevel: level,
    ariaPosInSet: position + 1,
    ariaSetSize: model.siblingsOf(entry).length,
    ariaExpanded: children.length ? expanded : null,
    ariaSelected: model.selection.mode === 'none' ? null : selected,
    part: selected ? 'row selected' : 'row',
  });
  row.style.setProperty('--_level', `${level - 1}`);
  render(
    html`<span class="toggle" part="toggle">${renderGlyph(chevronRight, 'toggle-icon')}</span
      >${renderIcon(host, node.icon)}<span class="label" part="label">${`${node.label ?? node.id}`}</span>`,
    row,
  );
}
