/** Numbers as people write them, in any locale. Whatever `formatNumber` writes, `parseNumber` reads back. */
import { memoize } from '../memoize.js';
import { defineMessages, type Message } from '../i18n/messages.js';

/** What a text means, or why it means nothing. */
export type Parsed<T> = { value: T } | { problem: Message };

/** `style` may be `decimal`, `currency` or `percent`. Digits are only rounded away if an option asks for it. */
export interface NumberOptions extends Intl.NumberFormatOptions {
  /** Refuses fractions, and numbers past 2^53. */
  readonly integer?: boolean;
}

const messages = /* @__PURE__ */ defineMessages('number', {
  invalid: 'Enter a number, such as {example}.',
  separator: 'A separator is out of place or unclear. Write the number as in {example}.',
  fraction: 'Enter a whole number, such as {example}.',
  tooLong: 'This number has too many digits to be kept exactly.',
});

const MAX_LENGTH = 1000;

interface Notation {
  readonly format: Intl.NumberFormat;
  readonly decimals: string;
  readonly groups: string;
  /** The valid places of group separators, written as `_`. */
  readonly grouping: RegExp;
  /** Currency and percent signs, longest first. */
  readonly units: readonly string[];
}

/** Full-width forms become ASCII, dashes a minus, and direction marks go. NFKC would also turn 10² into 102. */
export function plainSigns(text: string): string {
  return text
    .replace(/[！-～￠-￦]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s/g, ' ')
    .replace(/(?![0-9])\p{Nd}/gu, digitOf);
}

/** Unicode keeps the digits of each script in a run from 0 to 9. */
function digitOf(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

const notations = /* @__PURE__ */ memoize((key): Notation => {
  const [locale, options] = JSON.parse(key) as [string, NumberOptions];
  const rounds = options.maximumFractionDigits ?? options.maximumSignificantDigits;
  const padded = options.style === 'currency' || options.minimumFractionDigits;
  const exact = padded ? { maximumFractionDigits: 20 } : { maximumSignificantDigits: 21 };
  const format = new Intl.NumberFormat(locale, rounds === undefined ? { ...options, ...exact } : options);

  const { style, currency, currencyDisplay, numberingSystem } = options;
  const sample = (system?: string) =>
    new Intl.NumberFormat(locale, {
      style,
      currency,
      currencyDisplay,
      numberingSystem: system,
      minimumFractionDigits: 1,
    }).formatToParts(1234567890.5);
  const own = sample(numberingSystem);
  const both = [...own, ...sample('latn')];
  const symbols = (parts: Intl.NumberFormatPart[], types: RegExp) =>
    parts.filter(({ type }) => types.test(type)).map(({ value }) => plainSigns(value));
  const ownGroups = symbols(own, /group/);
  const narrow = currency
    ? new Intl.NumberFormat(locale, { style, currency, currencyDisplay: 'narrowSymbol' })
    : format;
  const inner = [...(own.filter(({ type }) => type === 'integer').at(-2)?.value ?? '000')].length;
  return {
    format,
    decimals: `٫${symbols(both, /decimal/)
      .filter((symbol) => !ownGroups.includes(symbol))
      .join('')}`,
    groups: ` '’٬${symbols(both, /group/).join('')}`,
    grouping: new RegExp(`^(?!0)(\\d{1,3}(_\\d{3})+|\\d{1,${inner}}(_\\d{${inner}})*_\\d{3})$`),
    units: [...symbols([...both, ...narrow.formatToParts(1)], /currency|percent/), currency ?? '']
      .map((unit) => unit.toLowerCase())
      .sort((a, b) => b.length - a.length),
  };
});

const notationOf = (locale: string, options: NumberOptions) => notations(JSON.stringify([locale, options]));

/** The number as the locale writes it, with every digit unless `options` round. */
export function formatNumber(value: number | bigint, locale: string, options: NumberOptions = {}): string {
  return notationOf(locale, options).format.format(value);
}

/** Digits and separators as `whole.fraction`, or `undefined` if a separator is misplaced or could mean two things. */
function readDigits(text: string, { decimals, groups, grouping }: Notation): string | undefined {
  let marked = text.replace(/\D/g, (mark) => (decimals.includes(mark) ? 'D' : groups.includes(mark) ? '_' : 'F'));
  // Each mark is now D (decimal), _ (group) or F (foreign: a dot or comma that the locale does not use, as in a French
  // 1.5). Beside a decimal mark a foreign one can only group. Alone before three digits it could be either.
  if (marked.includes('D')) marked = marked.replaceAll('F', '_');
  else if (/^[1-9]\d{0,2}F\d{3}$/.test(marked)) return undefined;
  const [, whole, fraction = ''] = /^([\d_]*)(?:[DF](\d*))?$/.exec(marked) ?? [];
  if (whole === undefined || (whole.includes('_') && !grouping.test(whole))) return undefined;
  // In "1 234,567" the comma is no second kind of group separator.
  if (new Set(text.slice(0, whole.length).replace(/\d/g, '')).size > 1) return undefined;
  return `${whole.replaceAll('_', '')}.${fraction}`;
}

/** The parts of a typed number, with all its digits, or why it has none. */
function readDecimal(text: string, notation: Notation, options: NumberOptions) {
  if (text.length > MAX_LENGTH) return 'tooLong';
  let bare = plainSigns(text).toLowerCase();
  const unit = notation.units.find((unit) => bare.includes(unit)) ?? '';
  // A unit between digits must not join them.
  if (unit) bare = bare.replace(unit, (_, at: number) => (/\d/.test(bare.slice(0, at)) ? '\0' : ''));
  bare = bare.replace(/\0(?!.*\d)/, '').trim();
  if (options.style === 'currency') bare = bare.replace(/^\((.*)\)$/, '-$1').trim();
  const [, sign, body, exponent = 0] = /^([+-]?) *([\d.,'’٫٬،⹁ ]+)(?:e([+-]?\d{1,3}))?$/.exec(bare) ?? [];
  if (!body || !/\d/.test(body)) return 'invalid';
  const digits = readDigits(body, notation);
  return digits ? { sign, digits, exponent: Number(exponent) } : 'separator';
}

/** Reads a whole number of any size. Blank text is no number. */
export function parseBigInt(text: string, locale: string): Parsed<bigint> {
  const notation = notationOf(locale, {});
  const refuse = (cause: keyof typeof messages) => ({
    problem: messages[cause]({ example: notation.format.format(1234) }),
  });
  const decimal = readDecimal(text, notation, {});
  if (typeof decimal === 'string') return refuse(decimal);
  const shift = decimal.exponent - decimal.digits.split('.')[1]!.length;
  const [units, scale] = [BigInt(decimal.sign + decimal.digits.replace('.', '')), 10n ** BigInt(Math.abs(shift))];
  if (shift >= 0) return { value: units * scale };
  return units % scale ? refuse('fraction') : { value: units / scale };
}

/** Reads a typed or pasted number. Blank text is no number: callers that allow it check first. */
export function parseNumber(text: string, locale: string, options: NumberOptions = {}): Parsed<number> {
  const notation = notationOf(locale, options);
  const percent = options.style === 'percent';
  const refuse = (cause: keyof typeof messages) => ({
    problem: messages[cause]({ example: notation.format.format(percent ? 0.25 : options.integer ? 1234 : 1234.5) }),
  });
  const decimal = readDecimal(text, notation, options);
  if (typeof decimal === 'string') return refuse(decimal);
  const { sign, digits, exponent } = decimal;

  // Shifting the exponent keeps 7 % at 0.07, where a division would not.
  const shift = exponent - (percent ? 2 : 0);
  const value = Number(`${sign}${digits}e${shift}`) || 0;
  const significant = (number: string) => number.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
  const exact = significant(digits) === significant(String(value));
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER ? options.integer || !exact : !value && !exact)
    return refuse('tooLong');
  if (options.integer && !(Number.isInteger(value) && exact)) return refuse('fraction');
  return { value };
}
