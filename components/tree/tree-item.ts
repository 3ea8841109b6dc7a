import { isA } from '../../core/windows.js';
import type { TreeNode } from '../../data/tree/node-outline.js';
import { BaseElement } from '../base/element/base-element.js';
import { property } from '../base/element/property.js';

/**
 * Describes one node of the `<g-tree>` around it. Nested items are its children. It shows nothing itself.
 *
 * @tag g-tree-item
 */
export class GTreeItem extends BaseElement {
  /** The node's id. Defaults to the element's `id`. */
  @property() value = '';

  /** Defaults to the item's own text. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** Whether it starts open. */
  @property({ type: Boolean }) expanded = false;

  protected override updated(): void {
    // Observed, so that a label which is a key follows the language.
    void this.label;
    this.closest('g-tree')?.itemsChanged?.();
  }
}

const generatedIds = new WeakMap<Element, string>();
let generated = 0;

function idOf(item: GTreeItem): string {
  if (!generatedIds.has(item)) generatedIds.set(item, `item-${++generated}`);
  return item.value || item.id || generatedIds.get(item)!;
}

function ownText(item: Element): string {
  return [...item.childNodes]
    .map((node) => (isA(node, Text) ? node.data : ''))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The nodes that the items in `parent` describe. */
export function readItems(parent: Element): TreeNode[] {
  return [...parent.querySelectorAll<GTreeItem>(':scope > g-tree-item')].map((item) => {
    const children = readItems(item);
    const { icon, expanded } = item;
    return {
      id: idOf(item),
      label: item.label || ownText(item),
      ...(icon && { icon }),
      ...(children.length && { children, expanded }),
    };
  });
}

declare global {
  interface HTMLElementTagNameMap {
    'g-tree-item': GTreeItem;
  }
}
