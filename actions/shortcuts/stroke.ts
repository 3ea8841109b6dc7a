import { unknownName, UsageError } from '../../core/diagnostics.js';

export const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;
export type Modifier = (typeof MODIFIERS)[number];

/** One press: a character in lower case or a key's name, and the modifiers in the order of `MODIFIERS`. */
export interface Stroke {
  readonly modifiers: readonly Modifier[];
  readonly key: string;
}

/** One stroke, or a chord of several. */
export type Sequence = readonly Stroke[];

export const IS_APPLE = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');

const NAMED_KEYS = [
  ...'Enter Escape Space Tab Backspace Delete Insert Home End PageUp PageDown ContextMenu Pause PrintScreen'.split(' '),
  ...['Up', 'Down', 'Left', 'Right'].map((direction) => `Arrow${direction}`),
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
];
const KEYS = new Map([
  ...NAMED_KEYS.flatMap((name) =>
    [name, name.replace('Arrow', '')].map((spelling) => [spelling.toLowerCase(), name] as const),
  ),
  ...Object.entries({ esc: 'Escape', del: 'Delete', return: 'Enter', plus: '+', comma: ',' }),
]);
const MODIFIER_NAMES = new Map<string, Modifier>([
  ...MODIFIERS.map((name) => [name.toLowerCase(), name] as const),
  ['ctrl', 'Control'],
  ['option', 'Alt'],
  ['cmd', 'Meta'],
]);

export const isCharacter = (key: string): boolean => [...key].length === 1;

/** `Control+Shift+s`: equal for equal strokes. */
export function idOf({ modifiers, key }: Stroke): string {
  return [...modifiers, key].join('+');
}

function parseStroke(text: string, apple: boolean): Stroke {
  const names = text.split(/(?<!^|\+)\+(?=.)/);
  const last = names.pop()!;
  const held = names.map((name) => {
    const modifier =
      name.toLowerCase() === 'mod' ? (apple ? 'Meta' : 'Control') : MODIFIER_NAMES.get(name.toLowerCase());
    if (!modifier) throw unknownName('modifier', name, ['Mod', 'Ctrl', 'Alt', 'Shift', 'Meta']);
    return modifier;
  });
  if (/^(mod|ctrl|control|alt|option|shift|meta|cmd)\+?$/i.test(last))
    throw new UsageError(`"${last}" needs a key, as in "Mod+S".`);
  const key = isCharacter(last) ? last.toLowerCase() : KEYS.get(last.toLowerCase());
  if (!key) throw unknownName('key', last, NAMED_KEYS);
  return { modifiers: MODIFIERS.filter((modifier) => held.includes(modifier)), key };
}

/** Parses `Mod+S`, a chord such as `g i`, or several separated by a comma and a space. Throws a `UsageError`. */
export function parseShortcut(source: string, apple = IS_APPLE): Sequence[] {
  try {
    if (typeof source !== 'string') throw new Error('It must be a text such as "Mod+S, F2".');
    // Spaces round a plus are layout, as in "Ctrl + S".
    const alternatives = source
      .trim()
      .replace(/(?<=\w\w) \+ (?=\S)/g, '+')
      .split(/(?<=\S),\s+/);
    return alternatives.filter(Boolean).map((text) => text.split(/\s+/).map((stroke) => parseStroke(stroke, apple)));
  } catch (cause) {
    throw new UsageError(`Bad shortcut "${String(source).slice(0, 80)}": ${(cause as Error).message}`, { cause });
  }
}
