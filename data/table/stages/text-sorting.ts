import { inRuns, portion, type Work } from '../../../core/slices.js';
import { mergeRuns, sortNumbers } from './sorting.js';

/** How many characters the rough order looks at. */
const PREFIX = 8;
const ZERO = 48;

const isDigit = (code: number) => code >= ZERO && code <= ZERO + 9;

/**
 * The positions of `texts` as `Intl.Collator(locale, { numeric: true })` orders them: stably, with empty ones last.
 * A collator is slow, so a number made of the first letters gives a rough order, which the collator only corrects.
 */
export function* sortTexts(texts: readonly string[], locale: string, sign: 1 | -1): Work<Uint32Array> {
  const weights = new Uint16Array(0x10000).fill(1, ZERO, ZERO + 10);
  let filled = 0;
  yield* portion(
    0,
    0.1,
    inRuns(texts.length, (start, end) => {
      filled += markLetters(texts, weights, start, end);
    }),
  );
  const base = weigh(weights, locale) + 1;
  const keys = new Float64Array(texts.length);
  yield* portion(
    0.1,
    0.2,
    inRuns(texts.length, (start, end) => {
      for (let at = start; at < end; at++) keys[at] = texts[at] ? sign * roughKey(texts[at]!, weights, base) : Infinity;
    }),
  );
  const positions = yield* portion(0.2, 0.4, sortNumbers(keys));
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const exactly = (a: number, b: number) => (texts[a] === texts[b] ? 0 : sign * compare(texts[a]!, texts[b]!)) || a - b;
  yield* portion(0.4, 1, mergeRuns(positions.subarray(0, filled), exactly));
  return positions;
}

/** Marks the characters that occur, and counts the texts that are not empty. */
function markLetters(texts: readonly string[], weights: Uint16Array, start: number, end: number): number {
  let filled = 0;
  for (let at = start; at < end; at++) {
    const text = texts[at]!;
    if (text) filled++;
    const length = Math.min(text.length, PREFIX);
    for (let letter = 0; letter < length; letter++) weights[text.charCodeAt(letter)] = 1;
  }
  return filled;
}

/** Replaces each mark by the character's rank in the alphabet, ignoring case and accents. Returns the highest. */
function weigh(weights: Uint16Array, locale: string): number {
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  const letters: string[] = [];
  for (let code = weights.indexOf(1); code >= 0; code = weights.indexOf(1, code + 1)) {
    letters.push(String.fromCharCode(code));
  }
  let rank = 0;
  letters.sort(compare).forEach((letter, at) => {
    if (!at || compare(letters[at - 1]!, letter)) rank++;
    weights[letter.charCodeAt(0)] = rank;
  });
  return rank;
}

/** A run of digits is preceded by its length, so that 9 comes before 10. */
function roughKey(text: string, weights: Uint16Array, base: number): number {
  let key = 0;
  let inNumber = false;
  for (let place = 0, at = 0; place < PREFIX; place++) {
    const code = at < text.length ? text.charCodeAt(at) : -1;
    if (isDigit(code) && !inNumber) {
      let length = 1;
      while (length < 9 && isDigit(text.charCodeAt(at + length))) length++;
      key = key * base + weights[ZERO + length]!;
    } else {
      key = key * base + (code < 0 ? 0 : weights[code]!);
      at++;
    }
    inNumber = isDigit(code);
  }
  return key;
}
