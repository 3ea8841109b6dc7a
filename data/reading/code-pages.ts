/**
 * Tells whether a text was decoded with its true code page. Nearly any bytes decode under any code page, but the wrong
 * one gives words that no language has.
 */
import { resolveLocale } from '../../core/i18n/locale.js';

export interface CodePage {
  readonly encoding: string;
  /** Whether a word that has characters beyond ASCII could be meant. */
  allows(word: string): boolean;
}

const MAX_WORDS = 2000;

/** The signs that may stand before the letters of a word, between them as in "d’été", and after them. */
const LEADING = /^[“”‘’„‚«»‹›´¿¡€£¥₪฿§©°±×÷·•–—…µ¼½¾№]{0,2}/;
const JOINING = /(?<=[\p{L}\p{M}])[’‘´·–—…°×®™\xad](?=\p{L})/gu;
const TRAILING = /[“”‘’«»‹›´€£¥₪฿¢©®™°²³¹ªº·•–—…‰†‡¼½¾،؛؟]{0,2}$/;

const UNDEFINED = /[\x80-\x9f\p{Co}]/u;

/** What €, £ and ¥ turn into. None of them is a word. */
const CURRENCY = /^[ЂЈҐŁĄฃ]$/;

/** The letters of a word, or nothing if signs are strewn among them. */
function lettersOf(word: string): string | undefined {
  const letters = word.replace(LEADING, '').replace(TRAILING, '').replace(JOINING, '');
  return /^[\p{L}\p{M}]*$/u.test(letters) && !CURRENCY.test(word) ? letters : undefined;
}

/** A code page for Latin letters. Each word has to keep to one of the alphabets, which list what they add to ASCII. */
function latin(encoding: string, alphabets: readonly string[], misplaced: readonly RegExp[] = []): CodePage {
  const patterns = alphabets.map((letters) => new RegExp(`^[a-z${letters}]*$`, 'iu'));
  const allows = (word: string) => {
    const letters = lettersOf(word);
    if (letters === undefined || misplaced.some((pattern) => pattern.test(word))) return false;
    return patterns.some((pattern) => pattern.test(letters));
  };
  return { encoding, allows };
}

/** A code page for another script, whose words have no Latin letters and no capitals in the middle. */
function script(encoding: string): CodePage {
  const isMixed = /[A-Za-z][^\0-\x7f]|[^\0-\x7f][A-Za-z]|\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u;
  const allows = (word: string) => {
    const letters = lettersOf(word);
    return letters !== undefined && (/^[a-z]*$/i.test(letters) || !isMixed.test(letters));
  };
  return { encoding, allows };
}

/** A code page of two bytes a character. Those in everyday use have a first and a second byte in these ranges. */
function doubleByte(encoding: string, [firstLead, lastLead]: [number, number], firstTrail: number): CodePage {
  const bytes: number[] = [];
  for (let lead = firstLead; lead <= lastLead; lead++) {
    for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  }
  const everyday = new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)));
  // An accented letter and the one after it become one ideograph, and other code pages turn into half-width kana.
  const isMixed =
    /[a-z]\p{Ideo}(?![^\0-\x7f])|^[A-Z]?\p{Ideo}[a-z]|[｡-ﾟ]\p{Ideo}[｡-ﾟ]|^[｡-ｯｰﾞﾟ]|[A-Z][｡-ﾟ]([A-Z]|$)|[a-z][｡-ﾟ]|[｡-ﾟ][a-z]/u;
  const allows = (word: string) => {
    const characters = word.match(/[\p{Ideo}\p{sc=Hangul}]/gu) ?? [];
    const rare = characters.filter((character) => !everyday.has(character));
    return !UNDEFINED.test(word) && !isMixed.test(word) && rare.length * 3 <= characters.length;
  };
  return { encoding, allows };
}

/** What Gdańsk, Łódź, zł, město, Ayşe and İzmir turn into under the Western code page. */
const FROM_LATIN = /ñ(?![aeiouáéíóú])|[£¥][a-zó]{2}|(z|[a-z]{3})³|ì[a-z]|[A-Za-z]þ|^Ý/;
/** Other scripts leave accented capitals inside words, and runs of signs and accented letters. */
const FROM_OTHER_SCRIPTS = /[a-zà-ÿ][À-ÖØ-ÞŠŒŽŸ]|^(?=.*[^À-ÿ])[^A-Za-z]{4,}$/;

export const WESTERN = latin(
  'windows-1252',
  // French, Spanish, Portuguese, Italian and Catalan, Germanic and Finnic, Danish and Norwegian, Icelandic, Dutch.
  ['àâæçéèêëîïôœùûüÿ', 'áéíñóúü', 'àáâãçéêíóôõúü', 'àçèéìíïòóùúü', 'äåéöõüß', 'åæéøöü', 'áæðéíóöúýþ', 'äéèëïóöü'].map(
    (letters) => `${letters}šž`,
  ),
  [FROM_LATIN, FROM_OTHER_SCRIPTS],
);

const CENTRAL: Record<string, string> = {
  cs: 'áčďéěíňóřšťúůýž',
  sk: 'áäčďéíĺľňóôŕšťúýž',
  pl: 'ąćęłńóśźż',
  hu: 'áéíóöőúüű',
  ro: 'ăâîşţ',
  hr: 'čćđšž',
  bs: 'čćđšž',
  sr: 'čćđšž',
  sl: 'čćšž',
  sq: 'çë',
};
const BALTIC: Record<string, string> = { lt: 'ąčęėįšųūž', lv: 'āčēģīķļņšūž', et: 'äõöüšž' };
const TURKISH: Record<string, string> = { tr: 'âçğıİîöşûü' };

const BY_LANGUAGE = { 'windows-1250': CENTRAL, 'windows-1257': BALTIC, 'windows-1254': TURKISH };

const BY_SCRIPT: Record<string, () => CodePage> = {
  Cyrl: () => script('windows-1251'),
  Grek: () => script('windows-1253'),
  Hebr: () => script('windows-1255'),
  Arab: () => script('windows-1256'),
  Thai: () => script('windows-874'),
  Jpan: () => doubleByte('shift_jis', [0x81, 0x9f], 0x40),
  Hans: () => doubleByte('gbk', [0xa1, 0xf7], 0xa1),
  Hant: () => doubleByte('big5', [0xa1, 0xc6], 0x40),
  Kore: () => doubleByte('euc-kr', [0xa1, 0xc8], 0xa1),
};

/** The code pages that a file for readers of this language may be in, the likeliest first. */
export function codePagesFor(locale?: string): CodePage[] {
  const { language, script = '' } = new Intl.Locale(resolveLocale(locale)).maximize();
  const own = BY_SCRIPT[script]?.();
  if (own) return [own, WESTERN];
  for (const [encoding, alphabets] of Object.entries(BY_LANGUAGE)) {
    const alphabet = alphabets[language];
    // Names from the neighbouring countries are in the same code page, but are less likely than Western ones.
    if (alphabet) return [latin(encoding, [alphabet]), WESTERN, latin(encoding, [...Object.values(alphabets), 'äöüß'])];
  }
  return [WESTERN];
}

/** The share of a text's characters beyond ASCII that stand in words which the code page does not allow. */
export function misfitOf(text: string, { allows }: CodePage): number {
  const words = new Set<string>();
  let count = 0;
  for (const { 0: rest, index } of text.matchAll(/[^\0-\x7f\xa0][A-Za-z\x80-\x9f\xa1-\uffff]{0,40}/g)) {
    const start = /[A-Za-z]*$/.exec(text.slice(Math.max(0, index - 20), index))![0];
    words.add(start + rest);
    if (++count === MAX_WORDS) break;
  }
  const weigh = (some: string[]) => some.join('').replace(/[A-Za-z]/g, '').length;
  return weigh([...words].filter((word) => !allows(word))) / (weigh([...words]) || 1);
}
