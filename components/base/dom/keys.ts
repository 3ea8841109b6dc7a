import { isRtl } from './dom.js';

export { isComposing, isFreeKey, isRepeat, isTyping } from '../../../core/key-events.js';

/** `event.key`, with left and right swapped in right-to-left text: `ArrowRight` always means "towards the end". */
export function logicalKey({ key }: KeyboardEvent, element: Element): string {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return key;
  return (key === 'ArrowLeft') === isRtl(element) ? 'ArrowRight' : 'ArrowLeft';
}

/** Whether this is Tab, with or without Shift. WebKitGTK has no name for the key while Shift is down. */
export const isTab = ({ key, code }: KeyboardEvent): boolean =>
  key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
