import { formatNumber, parseNumber } from '../../../core/text/number-text.js';
import type { Work } from '../../../core/slices.js';
import { namesNoQuantity } from '../../table/cells.js';
import { splitAmount, type Sign } from './amounts.js';
import { everyValue, remembering, tally, type Reading, type Survey, type TextColumn } from './readings.js';

/** The decimal mark. */
export type NumberForm = 'point' | 'comma';

/** Plain numbers are most of a big file, and need no locale. */
const INTEGER = /^-?\d{1,15}$/;
const DECIMAL = { point: /^-?\d{1,15}\.\d{1,20}$/, comma: /^-?\d{1,15},\d{1,20}$/ };
const GROUPED = {
  point: /^-?[1-9]\d{0,2}(,\d{3}){1,4}(\.\d{1,20})?$/,
  comma: /^-?[1-9]\d{0,2}(\.\d{3}){1,4}(,\d{1,20})?$/,
};

/** Indian English reads groups of three as well as its own. */
const LOCALES = { point: 'en-IN', comma: 'de' };

function readPlain(text: string, form: NumberForm): number | undefined {
  if (INTEGER.test(text)) return Number(text) || 0;
  if (DECIMAL[form].test(text)) return Number(form === 'point' ? text : text.replace(',', '.')) || 0;
  if (!GROUPED[form].test(text)) return undefined;
  return Number(form === 'point' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.')) || 0;
}

function reading(form: NumberForm, negatives: readonly Sign[]): Reading {
  const other = form === 'point' ? 'comma' : 'point';
  const parse = remembering((text) => {
    const parsed = parseNumber(text, LOCALES[form], text.endsWith('%') ? { style: 'percent' } : {});
    return 'value' in parsed ? parsed.value : undefined;
  });
  const readDigits = (text: string) =>
    readPlain(text, form) ?? (readPlain(text, other) === undefined ? parse(text) : undefined);
  return (text) => {
    const plain = readPlain(text, form);
    const amount = plain === undefined && splitAmount(text);
    if (!amount) return plain;
    const size = readDigits(amount.unit === '%' ? `${amount.digits}%` : amount.digits);
    return size && negatives.includes(amount.sign) ? -size : size;
  };
}

export const numberFormOf = (locale: string): NumberForm =>
  formatNumber(1.5, locale).includes(',') ? 'comma' : 'point';

/** A number with no unit that is no code, as most cells are. */
const BARE = /^-?(?!0\d|\d{16})\d[\d.,]{0,38}\d$|^-?\d$/;
/** A leading zero marks a code, and so may an exponent with no sign, as in 12E3. */
const CODE = /^0[\d\s]|^\d{16}|e\d/i;
const LONG_CODE = /^(\d{10,}|\d{3}([ .]\d{3}){2,}|\d{1,3}(\.\d{3}){3}|\+\d{1,3}\.[\d.]{7,}|[A-Z]{3}\d+)$/;
export const CODE_HEADER =
  /phone|telefon|(^|[^a-z])(tel|mobile|fax|zip|plz|version)([^a-z]|$)|post(al)?.?code|zipcode/i;

/** What stands around the digits in the cells of a column. A zero often goes without, so it does not count. */
class Marks {
  readonly #signs = new Set<Sign>();
  readonly units = new Set<string>();
  /** Some cell that has a unit. */
  example = '';
  /** The most decimals that end in a zero, after each mark. */
  readonly padding = { point: 0, comma: 0 };

  /** Takes note of a cell, and says whether it could be a quantity. */
  add(text: string): boolean {
    const isBare = BARE.test(text);
    const amount = isBare ? undefined : splitAmount(text);
    if (amount?.unit) this.example ||= text;
    if (amount?.unit || /[1-9]/.test(text)) {
      this.#signs.add(amount?.sign ?? (text[0] === '-' ? 'minus' : 'none'));
      this.units.add(amount?.unit ?? '');
    }
    this.#notePadding(amount?.digits ?? text);
    return amount ? !CODE.test(amount.digits) : isBare;
  }

  #notePadding(digits: string): void {
    const [, mark, fraction] = (digits.endsWith('0') && /([.,])(\d{1,6})$/.exec(digits)) || [];
    const form = mark === ',' ? 'comma' : 'point';
    if (fraction) this.padding[form] = Math.max(this.padding[form], fraction.length);
  }

  hasAny(...signs: Sign[]): boolean {
    return signs.some((sign) => this.#signs.has(sign));
  }

  /** A debit is negative. Where only credits are marked, as on a card's statement, they are. */
  get negatives(): Sign[] {
    const marksCredits = this.#signs.has('none') && !this.#signs.has('debit');
    return ['minus', 'trailingMinus', 'implied', marksCredits ? 'credit' : 'debit'];
  }

  /** Gives an entry that has no unit that of the column, on the side where the column has it. */
  complete(text: string): string | undefined {
    const [entry, model] = [splitAmount(text), splitAmount(this.example)];
    if (!entry || !model || entry.unit) return entry?.unit === (model?.unit ?? '') ? text : undefined;
    const { unit } = model;
    const space = /\s/.test(this.example.replace(/\s*(dr|db|cr|\b[sh])\.?$/i, '').replace(model.digits, '')) ? ' ' : '';
    const leads = this.example.indexOf(unit) < this.example.search(/\d/);
    return text.replace(entry.digits, (digits) => (leads ? unit + space + digits : digits + space + unit));
  }
}

/** Whether a column with no declared type holds amounts of one kind, rather than codes that are made of digits. */
function* holdsQuantities(cells: readonly unknown[], marks: Marks): Work<boolean> {
  if (!(yield* everyValue(cells, (text) => marks.add(text)))) return false;
  if (marks.units.size > 1 || (yield* everyValue(cells, (text) => LONG_CODE.test(text)))) return false;
  // Whole numbers such as +49 and (1) are dialling codes and footnotes, unless negative amounts stand beside them.
  const isDoubtful =
    marks.hasAny('plus', 'over', 'trailingMinus', 'implied') && !marks.hasAny('minus') && !marks.example;
  return !isDoubtful || !(yield* everyValue(cells, (text) => !/[.,]\d/.test(text)));
}

/** An amount with at most a minus and a currency. Three decimals could be a group. */
const MODEL = /^-?(\p{Sc}?)(?:\d+|[\d.,]+([.,])(\d{1,2}|\d{4,6}))( ?\p{Sc}| [A-Z]{3})?$/u;

/**
 * Most big columns write all numbers as the first is written, with or without groups. One pass shows that, and leaves
 * nothing to compare.
 */
function* surveyUniform(cells: readonly unknown[]): Work<Survey | undefined> {
  const first = ((cells[0] ?? '') as string).trim();
  const [model, before = '', mark, fraction = '', after = ''] = MODEL.exec(first) ?? [];
  const marks = new Marks();
  if (model && !marks.add(model)) return undefined;
  const form = mark === ',' ? 'comma' : 'point';
  const literal = (text: string) => text.replaceAll('$', '\\$');
  const end = (mark ? `[${mark}]\\d{${fraction.length}}` : '') + literal(after);
  const wholes = ['[1-9]\\d{0,8}', ...(mark ? [`[1-9]\\d{0,2}([${mark === ',' ? '.' : ','}]\\d{3}){0,2}`] : [])];
  for (const whole of wholes) {
    const pattern = new RegExp(`^(?!-[0.,]+$)-?${literal(before)}(0|${whole})${end}$`);
    if (!(yield* everyValue(cells, (text) => pattern.test(text)))) continue;
    return {
      type: 'number',
      proves: mark && form,
      isDistinct: true,
      keepsText: !!marks.example,
      decimals: fraction.length,
      complete: (text) => marks.complete(text),
      choose: () => reading(form, marks.negatives),
    };
  }
  return undefined;
}

/** How to read a column that is declared to hold numbers, or whose cells all are. `customary` is the last resort. */
export function* surveyNumbers(column: TextColumn, customary: NumberForm): Work<Survey | undefined> {
  const { cells, type, locale } = column;
  const uniform = yield* surveyUniform(cells);
  if (uniform) return uniform;

  const marks = new Marks();
  if (!type && !(yield* holdsQuantities(cells, marks))) return undefined;
  // A cell that is no quantity does not end the survey of a declared column.
  if (type) yield* everyValue(cells, (text) => marks.add(text) || true);

  const readings = { point: reading('point', marks.negatives), comma: reading('comma', marks.negatives) };
  const { leaders, unclear } = yield* tally(cells, readings, !type);
  if (!leaders.length) return undefined;
  // No price is written as $1,150 to mean a little over one dollar.
  const likeliest = readings[/[$£¥₹]\d+,/.test(unclear ?? '') ? 'point' : customary];
  const choose = (proven?: string) => {
    const form = unclear ? ((locale && numberFormOf(locale)) ?? proven) : leaders[0];
    return form ? readings[form as NumberForm] : undefined;
  };
  // Under a name such as Article, the dot of 100.200 is part of a code.
  const isCode = !!unclear?.includes('.') && namesNoQuantity(column.field);
  return {
    type: 'number',
    proves: leaders.length === 1 ? leaders[0] : undefined,
    keepsText: isCode || !!marks.example || marks.hasAny('implied', 'over', 'debit', 'credit'),
    decimals: unclear ? 0 : marks.padding[leaders[0]!],
    complete: (text) => marks.complete(text),
    choose,
    likeliest,
  };
}
