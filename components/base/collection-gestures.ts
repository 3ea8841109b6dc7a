import type { PickOptions } from '../../data/selection.js';

/** What Ctrl (or Cmd) and Shift do to a pick. */
export function modifiersOf(event: MouseEvent | KeyboardEvent): PickOptions {
  return { toggle: event.ctrlKey || event.metaKey, range: event.shiftKey };
}

/** Ctrl+A or Cmd+A. On a layout with no Latin letters, the key's position counts. */
export function isSelectAll(event: KeyboardEvent): boolean {
  const { toggle, range } = modifiersOf(event);
  return !!toggle && !range && (/^[ -~]$/.test(event.key) ? event.key.toLowerCase() === 'a' : event.code === 'KeyA');
}
