import { flatAncestors } from '../components/base/dom/dom.js';
import { windowInUse } from '../core/windows.js';
import { deepAll, focusedElement, press } from './index.js';

const labelOf = (row) => row.getRootNode().host.face.label;

/** The rows that show, of all menus or of one. */
export const rows = (menu) =>
  deepAll('[role^=menuitem][part], [role=separator]', windowInUse().document).filter(
    (element) =>
      element.checkVisibility() &&
      (!menu || [...flatAncestors(element)].find((ancestor) => /^menu(bar)?$/.test(ancestor.role)) === menu),
  );

/** The row that shows with a label. */
export const row = (label) => rows().find((element) => element.role !== 'separator' && labelOf(element) === label);

/** The open popups, outermost first. */
export const openMenus = () => deepAll('[role=menu]:popover-open', windowInUse().document);

/** The labels of a menu from top to bottom, with `-` for a separator. */
export const shownIn = (menu = openMenus().at(-1)) =>
  rows(menu)
    .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
    .map((element) => (element.role === 'separator' ? '-' : labelOf(element)))
    .join(' ');

/** The label of what has the focus; a list is in brackets. */
export function focusLabel() {
  const element = focusedElement();
  if (element?.role === 'menu') return `[${element.ariaLabel ?? ''}]`;
  if (element?.role?.startsWith('menuitem')) return labelOf(element);
  return element?.ariaLabel || element?.textContent.trim() || element?.getRootNode().host?.textContent.trim();
}

/** The labels that the focus visits, key by key. */
export async function walk(...keys) {
  const visited = [];
  for (const key of keys) {
    await press(key);
    visited.push(focusLabel());
  }
  return visited.join(' ');
}
