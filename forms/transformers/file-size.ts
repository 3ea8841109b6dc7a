import { memoize } from '../../core/memoize.js';
import { defineMessages } from '../../core/i18n/messages.js';
import { plainSigns, formatNumber, parseNumber } from '../../core/text/number-text.js';
import type { Transformer } from '../types.js';

const messages = /* @__PURE__ */ defineMessages('fileSize', { invalid: 'Enter a size, such as {example}.' });

const DECIMAL = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];
const BINARY = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];
const PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta'];

/** The names of units in a locale, such as the French `Mo`, and in English, each with its power. */
const powers = /* @__PURE__ */ memoize((locale) => {
  const nameOf = (prefix: string) =>
    new Intl.NumberFormat(locale, { style: 'unit', unit: `${prefix}byte` })
      .formatToParts(5)
      .find(({ type }) => type === 'unit')?.value ?? '';
  return new Map(
    PREFIXES.flatMap((prefix, power) =>
      [nameOf(prefix), prefix.charAt(0), `${prefix}byte`, `${prefix}bytes`, DECIMAL[power]!].map(
        (name) => [plainSigns(name).toLowerCase(), power] as const,
      ),
    ).concat([['', 0]]),
  );
});

/**
 * A number of bytes, typed as `1.5 MB` or `512 KiB`. A kB is 1,000 bytes, or 1,024 with `binary`. It is written in
 * the largest unit that keeps it exact. Empty is `null`.
 */
export function fileSize({ binary = false } = {}): Transformer<number | null> {
  const [base, units] = binary ? [1024, BINARY] : [1000, DECIMAL];
  const format: Transformer<number | null>['format'] = (value, { locale }) => {
    const text = String(value ?? '');
    if (!/^\d+$/.test(text)) return text;
    const bytes = Number(text);
    const fits = (size: number) => bytes >= size && (BigInt(text) * 100n) % BigInt(size) === 0n;
    const power = Math.max(
      0,
      units.findLastIndex((_, power) => fits(base ** power)),
    );
    return `${formatNumber(bytes / base ** power, locale)} ${units[power]}`;
  };
  return {
    format,
    showNumber: format,
    parse(raw, context) {
      if (!raw.trim()) return { value: null };
      const text = plainSigns(raw).toLowerCase();
      const at = text.search(/\p{L}|$/u);
      const unit = text.slice(at).trim();
      const iec = BINARY.findIndex((name) => name.toLowerCase() === unit);
      const size = iec > 0 ? 1024 ** iec : base ** (powers(context.locale).get(unit) ?? NaN);
      const count = parseNumber(text.slice(0, at), context.locale);
      const bytes = 'value' in count && (size > 1 ? Math.round(count.value * size) : count.value * size);
      if (bytes !== false && Number.isSafeInteger(bytes) && bytes >= 0) return { value: bytes };
      return { problem: messages.invalid({ example: format(1.5 * base ** 2, context) }) };
    },
  };
}
