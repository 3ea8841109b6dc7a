import { html, nothing } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { flatAncestors, flatContains, focusedElement } from './dom.js';
import { isFreeKey, isTyping } from './keys.js';
import { modalAround } from '../overlay/layers.js';

/** The letters that Alt and a key may mean, best first. There are none where the key types text. */
export function accessLetters(event: KeyboardEvent): string[] {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (!altKey || ctrlKey || metaKey || shiftKey || !isFreeKey(event)) return [];
  // On Apple's systems Firefox reports Option as AltGraph, so there only the focus tells whether the key types text.
  const isOption = /^(Mac|iP)/.test(navigator.platform);
  if (isOption ? isTyping(event) : event.getModifierState('AltGraph')) return [];
  // Option changes the character, and other scripts have no Latin letters: then the key's position counts.
  const byPosition = isOption ? !/^[a-z\d]$/i.test(key) : /^(?!\p{Script=Latin})\p{L}$/u.test(key);
  return byPosition && /^Key.$/.test(code) ? [key, code.slice(3)] : [key];
}

export function checkMnemonic(mnemonic: string, path = 'A mnemonic'): void {
  if ([...mnemonic].length > 1) throw new UsageError(`${path} must be one character, not "${mnemonic}".`);
}

/** Whether the user can get at an element: it shows, is not switched off, and is not behind a modal dialog. */
export function isInReach(element: Element): boolean {
  const modal = modalAround(focusedElement(element));
  if (!element.checkVisibility({ visibilityProperty: true }) || (modal && !flatContains(modal, element))) return false;
  return ![...flatAncestors(element)].some((ancestor) => ancestor.matches('[inert], :state(disabled)'));
}

/** A label with its mnemonic underlined, at the start of a word if it is there; or else added in brackets. */
export function renderMnemonic(label: string, mnemonic: string): unknown {
  if (!mnemonic) return label || nothing;
  const letters = [...new Intl.Segmenter().segment(label)].map(({ segment }) => segment);
  const matches = (letter: string) => letter.toLowerCase() === mnemonic.toLowerCase();
  const initial = letters.findIndex((letter, index) => matches(letter) && !letters[index - 1]?.trim());
  const at = initial < 0 ? letters.findIndex(matches) : initial;
  if (at < 0) return html`${label}<span aria-hidden="true"> (<u>${mnemonic.toUpperCase()}</u>)</span>`;
  return html`${letters.slice(0, at).join('')}<u>${letters[at]}</u>${letters.slice(at + 1).join('')}`;
}
