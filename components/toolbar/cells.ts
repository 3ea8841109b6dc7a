/** A toolbar wraps each child and each entry of its `items` in a cell, which it can measure and hide. */
import { isA } from '../../core/windows.js';
import { isHidden, isSeparator, strays } from '../base/overlay/menu/separators.js';

export const BUTTONS = 'g-button, g-toggle-button, g-menu-button';
export const PARTS = `${BUTTONS}, g-separator`;

/** Rounding in the engine's layout units, in pixels. */
const TOLERANCE = 0.05;

/** What a node shows: our buttons and separators, however they are wrapped, and whatever stands between them. */
export function contentOf(node: Node): Element[] {
  if (!isA(node, Element)) return isA(node, Text) && node.data.trim() ? [node.assignedSlot ?? node.parentElement!] : [];
  if (node.matches(PARTS)) return [node];
  if (isHidden(node)) return [];
  if (isA(node, HTMLSlotElement)) return node.assignedNodes({ flatten: true }).flatMap(contentOf);
  if (node.querySelector(`${PARTS}, slot`)) return [...node.childNodes].flatMap(contentOf);
  return /^(none|contents)$/.test(getComputedStyle(node).display) ? [] : [node];
}

export interface Measured {
  readonly cell: Element;
  readonly width: number;
  readonly content: readonly Element[];
}

export const widthOf = (cells: readonly Measured[], gap: number): number =>
  cells.reduce((sum, { width }) => sum + width + gap, -gap);

export const fits = (width: number, room: number): boolean => width <= room + TOLERANCE;

/** The cells that stay in `room`. Buttons leave from the end; a field has no place in a menu, and stays. */
export function keptIn(cells: readonly Measured[], room: number, gap: number): Measured[] {
  const separates = ({ content }: Measured) => !!content.length && content.every(isSeparator);
  const canLeave = ({ content }: Measured) => !!content.length && content.every((part) => part.matches(PARTS));
  let kept = [...cells];
  for (const leaving of cells.filter(canLeave).reverse()) {
    if (fits(widthOf(kept, gap), room)) break;
    const rest = kept.filter((cell) => cell !== leaving);
    const redundant = strays(rest, separates);
    kept = rest.filter((cell) => !redundant.includes(cell));
  }
  return kept;
}
