/** What a key press may mean, on any keyboard layout. */
import { idOf, IS_APPLE, isCharacter, MODIFIERS, type Modifier } from './stroke.js';

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey'> &
  Partial<Pick<KeyboardEvent, 'keyCode' | 'getModifierState'>>;

/** What these keys give on a US keyboard, without and with Shift. */
const PUNCTUATION: Record<string, string> = {
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
  Semicolon: ';:',
  Quote: `'"`,
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
};

const isAscii = (key: string) => /^[ -~]$/.test(key);
const isPrintable = (key: string) => isCharacter(key) || key === 'Dead';

/** The Latin letter or digit of the key itself. `keyCode` follows the layout, and `code` only the position. */
function engravingOf({ code, keyCode = 0 }: KeyPress): string | undefined {
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1]!.toLowerCase();
}

/** Windows reports AltGr as Ctrl+Alt, and also types with Ctrl+Alt. */
function isAltGraph(press: KeyPress, apple: boolean): boolean {
  if (apple || !isPrintable(press.key)) return false;
  if (press.getModifierState?.('AltGraph')) return true;
  const engraving = engravingOf(press);
  return press.ctrlKey && press.altKey && !press.shiftKey && !!engraving && press.key.toLowerCase() !== engraving;
}

/** The key to fall back on when the character is not one that shortcuts are written with. */
function baseKeyOf(press: KeyPress, apple: boolean): string | undefined {
  const { key, code, altKey, shiftKey } = press;
  if (!isPrintable(key)) return undefined;
  const changed = !isAscii(key) || (apple && altKey);
  const punctuation = PUNCTUATION[code];
  // Some layouts have their digits on Shift.
  if (changed || code.startsWith('Digit')) return engravingOf(press) ?? punctuation?.[0];
  return shiftKey && key === punctuation?.[1] ? punctuation[0] : undefined;
}

/** The ids of the strokes that a press may stand for, the likeliest first: the character that it produced. */
export function readingsOf(press: KeyPress, apple = IS_APPLE): string[] {
  const down = { Control: press.ctrlKey, Alt: press.altKey, Shift: press.shiftKey, Meta: press.metaKey };
  const id = (key: string, ...ignored: Modifier[]) =>
    idOf({ key, modifiers: MODIFIERS.filter((modifier) => down[modifier] && !ignored.includes(modifier)) });
  const key = press.key === ' ' ? 'Space' : isCharacter(press.key) ? press.key.toLowerCase() : press.key;
  if (isAltGraph(press, apple)) return [id(key, 'Control', 'Alt', 'Shift')];

  // Shift, and Option on a Mac, may only have served to reach a sign such as ? or [.
  const isSign = isCharacter(key) && !/\p{L}/u.test(key);
  const base = baseKeyOf(press, apple);
  return [id(key), isSign && id(key, 'Shift'), base && id(base), isSign && apple && id(key, 'Alt', 'Shift')].filter(
    (reading): reading is string => !!reading,
  );
}

/** Whether a field needs this press: to type, to move the caret, or for the clipboard and its own undo. */
export function belongsToField(press: KeyPress, apple = IS_APPLE): boolean {
  const { key, code, ctrlKey, altKey, metaKey } = press;
  if (/^(F\d+|Escape|Pause)$/.test(key)) return false;
  if (isAltGraph(press, apple)) return true;
  if (/^(Arrow|Home|End|Backspace|Delete|Insert)/.test(key)) return true;
  const letter = isAscii(key) ? key.toLowerCase() : (engravingOf(press) ?? '');
  if (apple ? metaKey : ctrlKey)
    return !altKey && /^[acvxyz]$/.test(letter) && (!press.shiftKey || /[vz]/.test(letter));
  // A Mac edits with Ctrl and types with Option. Elsewhere, Alt types only with the digits of the number pad.
  if (apple) return !ctrlKey || /^[abdefhknoptvy]$/.test(letter);
  return !metaKey && (!altKey || code.startsWith('Numpad'));
}
