/** A toolbar wraps each child and each entry of its `items` in a cell, which it can measure and hide. */
import { isA } from '../../core/windows.js';
import { FLOATING } from '../base/dom/manual-slots.js';
import { fits } from '../base/overlay/menu/more.js';
import { isHidden, isSeparator, strays } from '../base/overlay/menu/separators.js';

export const BUTTONS = 'g-button, g-toggle-button, g-menu-button';
export const PARTS = `${BUTTONS}, g-separator`;

/** What a node shows: our buttons and separators, however they are wrapped, and whatever stands between them. */
export function contentOf(node: Node): Element[] {
  if (!isA(node, Element)) return isA(node, Text) && node.data.trim() ? [node.assignedSlot ?? node.parentElement!] : [];
  if (node.matches(PARTS)) return [node];
  if (isHidden(node) || node.matches(FLOATING)) return [];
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

const separates = ({ content }: Measured) => !!content.length && content.every(isSeparator);

/** A field has no place in a menu. */
const canLeave = ({ content }: Measured) => !!content.length && content.every((part) => part.matches(PARTS));

/** The cells that stay in `room`. Buttons leave from the end. */
function keptIn(cells: readonly Measured[], room: number, gap: number): Measured[] {
  let kept = [...cells];
  for (const leaving of cells.filter(canLeave).reverse()) {
    if (fits(widthOf(kept, gap), room)) break;
    const rest = kept.filter((cell) => cell !== leaving);
    const redundant = strays(rest, separates);
    kept = rest.filter((cell) => !redundant.includes(cell));
  }
  return kept;
}

interface Room {
  readonly room: number;
  readonly gap: number;
  /** The width of the More button. */
  readonly more: number;
}

/** The cells that go into the menu. If the rest still needs several lines, the buttons get one to themselves. */
export function arrange(
  cells: readonly Measured[],
  { room, gap, more }: Room,
): { leaving: Measured[]; wraps: boolean } {
  const fill = (line: readonly Measured[]) => {
    const kept = fits(widthOf(line, gap), room) ? line : keptIn(line, room - more - gap, gap);
    const leaving = line.filter((cell) => !kept.includes(cell));
    return { leaving, wraps: !fits(widthOf(kept, gap) + (leaving.length ? more + gap : 0), room) };
  };
  const oneLine = fill(cells);
  if (!oneLine.wraps) return oneLine;
  return { ...fill(cells.filter((cell) => canLeave(cell) && !separates(cell))), wraps: true };
}
