import { memoize } from '../memoize.js';

const segmenter = /* @__PURE__ */ memoize((locale) => new Intl.Segmenter(locale));

/** Scripts whose letters join, or are words themselves. Two of them side by side would spell something else. */
const STANDS_ALONE = /[\p{sc=Arabic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** The first letters of a name's first and last word, in capitals. It is empty for a name with no letter or digit. */
export function initialsOf(name: string, locale: string): string {
  const withoutAsides = name.replace(/\(.*?\)/g, ' ').replace(/(?<=\S)@\S*/, ' ');
  const words = withoutAsides.match(/[\p{L}\p{N}]\S*/gu) ?? [];
  const ends = words.length > 1 ? [words[0]!, words.at(-1)!] : words;
  const letters = ends.map((word) => segmenter(locale).segment(word).containing(0)!.segment);
  const shown = STANDS_ALONE.test(letters.join('')) ? letters.slice(0, 1) : letters;
  return shown.join('').toLocaleUpperCase(locale);
}
