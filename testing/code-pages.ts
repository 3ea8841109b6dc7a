import { memoize } from '../core/memoize.js';

/** The platform only decodes, so the bytes of each character are found by decoding all that there are. */
const bytesByCharacter = memoize((encoding) => {
  const decoder = new TextDecoder(encoding);
  const found = new Map<string, number[]>();
  const note = (...bytes: number[]) => {
    const character = decoder.decode(Uint8Array.from(bytes));
    if (character.length === 1 && !found.has(character)) found.set(character, bytes);
  };
  for (let byte = 0x80; byte < 0x100; byte++) note(byte);
  if (encoding.startsWith('windows-')) return found;
  for (let lead = 0x81; lead < 0xff; lead++) {
    for (let trail = 0x40; trail < 0xff; trail++) note(lead, trail);
  }
  return found;
});

/** A text in a code page that has all its characters. */
export function encode(text: string, encoding: string): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const known = bytesByCharacter(encoding);
  return Uint8Array.from([...text].flatMap((letter) => (letter < '\x80' ? letter.charCodeAt(0) : known.get(letter)!)));
}
