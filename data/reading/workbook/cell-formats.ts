/** A workbook stores dates, times and codes as plain numbers. Only their format tells what they are. */

export interface CellFormat {
  /** What a number in this format stands for. */
  read(value: number): number | string;
  /** How many decimals it fills up with zeros. */
  readonly decimals?: number;
}

const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_ZERO_1904 = Date.UTC(1904, 0, 1);
const END_OF_DATES = Date.UTC(10_000, 0, 1);
/** Excel counts a 29 February 1900, which never was. */
const PHANTOM_DAY = 60;

export const GENERAL: CellFormat = { read: (value) => value };

/** For runs of the formats that are built in, a code of the same kind. Those from 27 to 81 are East Asian and Thai. */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [2, 2, '0.00'],
  [4, 4, '0.00'],
  [7, 8, '0.00'],
  [14, 17, 'd'],
  [18, 21, 'h'],
  [22, 22, 'd h'],
  [27, 31, 'd'],
  [32, 35, 'h'],
  [36, 36, 'd'],
  [39, 40, '0.00'],
  [43, 44, '0.00'],
  [45, 45, 's'],
  [46, 46, '[h]'],
  [47, 47, 's'],
  [50, 58, 'd'],
  [71, 74, 'd'],
  [75, 76, 'h'],
  [77, 77, 'd h'],
  [78, 78, 's'],
  [79, 79, '[h]'],
  [80, 80, 's'],
  [81, 81, 'd'],
];

export const builtInCode = (id: number): string =>
  BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? '';

/** Excel takes no longer code. */
const MAX_CODE_LENGTH = 255;

/** Quoted and escaped text, spacing, and brackets other than those of elapsed time, such as a colour. */
const LITERAL = /"[^"]*"|[\\_*].|\[(?!h+\]|m+\]|s+\])[^\]]*\]|general/gi;

const twoDigits = (value: number) => String(Math.floor(value)).padStart(2, '0');

/** As `14:30`, with seconds if it has any. The hours of a duration go past 24. */
function clockOf(time: number): string {
  const rest = Math.abs(time) % 60_000;
  const fraction = rest % 1000 ? `.${String(rest % 1000).padStart(3, '0')}` : '';
  const seconds = rest ? `:${twoDigits(rest / 1000)}${fraction}` : '';
  const minutes = Math.abs(time) / 60_000;
  return `${time < 0 ? '-' : ''}${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}${seconds}`;
}

/** An ISO date. It has a time if its format shows one, or if that is not midnight. */
function dateOf(serial: number, is1904: boolean, showsTime: boolean): string | number {
  if (!is1904 && Math.floor(serial) === PHANTOM_DAY) return '1900-02-29';
  // Excel has no negative days. Those that LibreOffice writes do not count the phantom day.
  const days = !is1904 && serial >= 1 && serial < PHANTOM_DAY ? serial + 1 : serial;
  const time = (is1904 ? DAY_ZERO_1904 : DAY_ZERO) + Math.round(days * DAY);
  const iso = time < END_OF_DATES ? new Date(time).toJSON() : null;
  if (!iso || iso.startsWith('-')) return serial;
  if (!showsTime && time % DAY === 0) return iso.slice(0, 10);
  return iso.slice(0, iso.endsWith('.000Z') ? 19 : 23);
}

/** Fills the zeros of a code such as `00000-0000` with the digits of a whole number. */
function codeFormat(pattern: string): CellFormat {
  const places = pattern.replace(/\D/g, '').length;
  return {
    read(value) {
      if (!Number.isSafeInteger(value) || value < 0) return value;
      const digits = [...String(value).padStart(places, '0')];
      const surplus = digits.splice(0, digits.length - places).join('');
      return surplus + pattern.replace(/0/g, () => digits.shift()!);
    },
  };
}

export function formatOf(fullCode: string, is1904: boolean): CellFormat {
  const code = fullCode.slice(0, MAX_CODE_LENGTH);
  const pattern = code.replace(/\\|"|;@$/g, '');
  if (/^00[0 -]*$/.test(pattern)) return codeFormat(pattern);

  const [signs = ''] = code.replace(LITERAL, '').toLowerCase().split(';');
  const showsTime = /[hs]|\[m/.test(signs);
  // Beside hours or seconds, an m stands for minutes.
  const showsDate = /[dy]|mmm/.test(signs) || (!showsTime && signs.includes('m'));
  if (showsDate) return { read: (value) => dateOf(value, is1904, showsTime) };
  if (!showsTime)
    return signs.includes('%') ? GENERAL : { ...GENERAL, decimals: /\.(0{1,15})(?![0#]*e)/.exec(signs)?.[1]?.length };
  // A format for the time of day may hide a date. A few whole days are a duration, however.
  const isDuration = (value: number) => signs.includes('[') || value <= PHANTOM_DAY;
  return { read: (value) => (isDuration(value) ? clockOf(Math.round(value * DAY)) : dateOf(value, is1904, true)) };
}
