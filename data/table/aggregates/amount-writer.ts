import { multiply } from '../../../core/text/decimal.js';
import type { Notation } from '../../reading/types.js';

/** The marks for decimals and for thousands, in the pairs that files use. */
const MARKS = ['.,', ',.', ', ', '. ', ".'", '.’'];

/** What stands before the digits, the digits with their marks, and what follows. */
const PARTS = /^(\D*)(\d(?:[\d.,'’\s]*\d)?)(\D*)$/;

const ENGLISH = new Intl.NumberFormat('en', { maximumFractionDigits: 20 });

function digitsOf(value: number, places: number, [point, thousands]: string): string {
  const [whole, fraction = ''] = ENGLISH.format(value).split('.');
  const text = places || fraction ? `${whole}.${fraction.padEnd(places, '0')}` : whole!;
  return text.replace(/[.,]/g, (mark) => (mark === '.' ? point! : thousands!));
}

/**
 * Gives what writes a number as a column writes its amounts, which stay text: 2300.5 is `$2,300.50` beside `$1,150.00`.
 * `cells` are some of the column's. The writer gives nothing unless the notation reads its text back as that number.
 */
export function writerLike(cells: readonly unknown[], notation: Notation): (value: number) => string | undefined {
  const positive = cells.filter((cell) => typeof cell === 'string' && Number(notation.read(cell)) > 0) as string[];
  // The longest is the likeliest to show both marks.
  const [model = ''] = positive.sort((a, b) => b.length - a.length);
  const [, before, digits = '', after] = PARTS.exec(model.trim()) ?? [];
  const forms = MARKS.flatMap((marks) => {
    const [whole, fraction = ''] = digits.replace(/\s/g, ' ').split(marks[0]!);
    return /^\d+$/.test(whole!.replaceAll(marks[1]!, '') + fraction) ? { marks, places: fraction.length } : [];
  });
  return (value) => {
    // A percentage may stand for its hundredth.
    const sizes = [Math.abs(value), multiply(Math.abs(value), 100)];
    const texts = forms.flatMap(({ marks, places }) => sizes.map((size) => digitsOf(size, places, marks)));
    return texts
      .map((text) => (value < 0 ? '-' : '') + before + text + after)
      .find((text) => notation.read(text) === value);
  };
}
