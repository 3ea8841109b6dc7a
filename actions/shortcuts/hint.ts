import { defineMessages, translate } from '../../core/i18n/messages.js';
import type { ShortcutHint } from '../types.js';
import { IS_APPLE, isCharacter, type Sequence, type Stroke } from './stroke.js';

const names = defineMessages('key', {
  Control: 'Ctrl',
  Alt: 'Alt',
  Shift: 'Shift',
  Meta: 'Meta',
  Enter: 'Enter',
  Escape: 'Esc',
  Space: 'Space',
  Backspace: 'Backspace',
  Delete: 'Del',
  Insert: 'Ins',
  Home: 'Home',
  End: 'End',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
});

const ARROWS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };
const APPLE_SYMBOLS: Record<string, string> = {
  Control: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Meta: '⌘',
  Enter: '↩',
  Escape: '⎋',
  Tab: '⇥',
  Backspace: '⌫',
  Delete: '⌦',
};

/** Unless that would make two letters of one, as it does of ß. */
const capital = (key: string) => (isCharacter(key.toUpperCase()) ? key.toUpperCase() : key);

/** How the first of an action's shortcuts reads on this platform, and all of them for `aria-keyshortcuts`. */
export function hintOf(sequences: readonly Sequence[], locale: string, apple = IS_APPLE): ShortcutHint | undefined {
  const nameOf = (key: string) => {
    const symbol = (apple ? APPLE_SYMBOLS[key] : undefined) ?? ARROWS[key];
    return symbol ?? (key in names ? translate(names[key as keyof typeof names](), locale) : capital(key));
  };
  const text = ({ modifiers, key }: Stroke) => [...modifiers, key].map(nameOf).join(apple ? '' : '+');
  const aria = ({ modifiers, key }: Stroke) => [...modifiers, key === '+' ? 'Plus' : capital(key)].join('+');
  return (
    sequences[0] && {
      text: sequences[0].map(text).join(' '),
      // The attribute has no notation for a chord.
      aria: sequences.flatMap((sequence) => (sequence.length === 1 ? aria(sequence[0]!) : [])).join(' '),
    }
  );
}
