/** Splits typed dates and times into numbers and the words of a locale. */
import { plainSigns } from './number-text.js';

/** No date or time is longer, and refusing more keeps every parser quick. */
export const MAX_DATE_LENGTH = 120;

/** Drops what people leave out or vary: case, accents, direction marks and the script of digits. */
export function simplify(text: string): string {
  return plainSigns(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i');
}

/** The letters of each word in a text. */
export function wordsOf(text: string): string[] {
  return simplify(text).match(/[\p{L}\p{M}]+/gu) ?? [];
}

export interface Tokens<Meaning> {
  readonly numbers: string[];
  readonly words: Meaning[];
}

/** Words and what they mean. `null` marks one that only fills, as "de" does in "4 de marzo". */
export class Vocabulary<Meaning> {
  readonly #meanings = new Map<string, Meaning | null>();

  /** The first meaning given to a word stays. */
  add(text: string, meaning: Meaning): void {
    this.#set(wordsOf(text).join(''), meaning);
  }

  addFillers(text: string): void {
    for (const word of wordsOf(text)) this.#set(word, null);
  }

  #set(word: string, meaning: Meaning | null): void {
    if (word && !this.#meanings.has(word)) this.#meanings.set(word, meaning);
  }

  /** The numbers and meaningful words of simplified text, or nothing if it has a word that is not known. */
  read(text: string): Tokens<Meaning> | undefined {
    const words: Meaning[] = [];
    for (const between of text.split(/\d+/)) {
      // Many scripts write no spaces, and "p. m." is "pm", so only the letters count.
      const found = this.#split(between.replace(/[^\p{L}\p{M}]/gu, ''));
      if (!found) return undefined;
      words.push(...found);
    }
    return { numbers: text.match(/\d+/g) ?? [], words };
  }

  /** Covers the letters with known words, the longest first. */
  #split(letters: string): Meaning[] | undefined {
    const rests: (Meaning[] | undefined)[] = [];
    rests[letters.length] = [];
    for (let start = letters.length - 1; start >= 0; start--) {
      for (let end = letters.length; end > start && !rests[start]; end--) {
        const rest = rests[end];
        const meaning = rest && this.#meanings.get(letters.slice(start, end));
        if (rest && meaning !== undefined) rests[start] = meaning === null ? rest : [meaning, ...rest];
      }
    }
    return rests[0];
  }
}

/** The text of the parts of one or more types, such as `month` or `literal|era`. */
export function partOf(format: Intl.DateTimeFormat, time: number, types: string): string {
  return format
    .formatToParts(time)
    .flatMap(({ type, value }) => (types.split('|').includes(type) ? value : []))
    .join(' ');
}
