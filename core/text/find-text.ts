/**
 * Searches many texts for one, as `foldText` compares them. Folding makes a copy of each text, which would be most of
 * the work. So a pattern first rules out the texts that cannot match: those in which each character folds to exactly
 * one, and no run of characters folds to the needle.
 */
import { foldText } from './fold-text.js';

/** The end of the Latin, Greek and Cyrillic letters. A text with a later character is always folded. */
const LAST_KNOWN = 0x4ff;

/** Engines refuse a very long pattern, and the start of a needle rules out enough. */
const PATTERN_LENGTH = 32;

let spellings: Map<string, string> | undefined;

/** By folded character, all that fold to it, escaped for a character class. */
function collectSpellings(): Map<string, string> {
  const found = new Map<string, string>();
  for (let code = 0; code <= LAST_KNOWN; code++) {
    const folded = foldText(String.fromCharCode(code));
    if (folded.length === 1) found.set(folded, `${found.get(folded) ?? ''}\\u${code.toString(16).padStart(4, '0')}`);
  }
  return found;
}

/** A test of whether a text contains `needle`, which has to be folded already. */
export function finderOf(needle: string): (text: string) => boolean {
  spellings ??= collectSpellings();
  const classes = [...needle.slice(0, PATTERN_LENGTH)].map((character) => `[${spellings!.get(character) ?? ''}]`);
  const run = new RegExp(classes.join(''));
  const candidate = new RegExp(`${run.source}|[^${[...spellings.values()].join('')}]`);
  const runIsProof = needle.length <= PATTERN_LENGTH;
  return (text) => candidate.test(text) && ((runIsProof && run.test(text)) || foldText(text).includes(needle));
}
