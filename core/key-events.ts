import { isA } from './windows.js';

/** Whether a key belongs to an input method. Safari ends composition before the last key, which only 229 gives away. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether a widget may act on a key: nothing has handled it, and it is not part of a composition. */
export function isFreeKey(event: KeyboardEvent): boolean {
  return !event.defaultPrevented && !isComposing(event);
}

/** Whether an event only continues a gesture: it is a repeat of a key that is held, or the second click of a pair. */
export function isRepeat(event: Event): boolean {
  return !!(event as KeyboardEvent).repeat || (event.type === 'click' && (event as MouseEvent).detail > 1);
}

const NOT_TYPED_IN = new Set(['button', 'checkbox', 'color', 'file', 'image', 'radio', 'range', 'reset', 'submit']);

/** Whether the key goes to something that takes typing, in a shadow root too. */
export function isTyping(event: Event): boolean {
  const target = event.composedPath()[0];
  if (isA(target, HTMLInputElement)) return !NOT_TYPED_IN.has(target.type);
  return isA(target, HTMLElement) && (target.isContentEditable || target.matches('textarea, select'));
}
