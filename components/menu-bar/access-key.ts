import { isFreeKey, isTyping } from '../base/keys.js';

/** The letters that Alt and a key may mean, best first. There are none where the key types text. */
export function accessLetters(event: KeyboardEvent): string[] {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (!altKey || ctrlKey || metaKey || shiftKey || !isFreeKey(event)) return [];
  // Firefox calls Option AltGraph.
  const isOption = /^(Mac|iP)/.test(navigator.platform);
  if (isOption ? isTyping(event) : event.getModifierState('AltGraph')) return [];
  // Option changes the character, and other scripts have no Latin letters: then the key's position counts.
  const byPosition = isOption ? !/^[a-z\d]$/i.test(key) : /^(?!\p{Script=Latin})\p{L}$/u.test(key);
  return byPosition && /^Key.$/.test(code) ? [key, code.slice(3)] : [key];
}
