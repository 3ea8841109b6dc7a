import type { PickOptions } from '../../../data/selection.js';

/** What Ctrl (or Cmd) and Shift do to a pick. */
export function modifiersOf(event: MouseEvent | KeyboardEvent): PickOptions {
  return { toggle: event.ctrlKey || event.metaKey, range: event.shiftKey };
}

/** Ctrl or Cmd with a letter. On a layout with no Latin letters, the key's position counts. */
export function isCommand(event: KeyboardEvent, letter: string): boolean {
  const { toggle, range } = modifiersOf(event);
  if (!toggle || range) return false;
  const isLatin = /^[ -~]$/.test(event.key);
  return isLatin ? event.key.toLowerCase() === letter : event.code === `Key${letter.toUpperCase()}`;
}

export const isSelectAll = (event: KeyboardEvent): boolean => isCommand(event, 'a');
