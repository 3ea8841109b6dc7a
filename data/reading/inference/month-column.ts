import { readDate } from '../../../core/text/date-text.js';
import type { Work } from '../../../core/slices.js';
import { everyValue, remembering, type Survey, type TextColumn } from './readings.js';

/** `Jan 24` is left out, since it is as likely a day. */
const MONTH_FORMS = [
  /^(?<year>(19|20)\d\d)\.(?<month>\d\d)$/,
  /^(?<month>\d\d(?=\.)|\d\d?(?=[/-]))[./-](?<year>(19|20)\d\d)$/,
  /^(?<month>\p{L}{3,10})\.?[ /-](?<year>(19|20)\d\d)$/u,
  /^(?<month>\p{L}{3,4})(-| ?['’])(?<year>\d\d)$/u,
];

/** How to read a column whose cells all are months. They are kept as written, and each stands for its first day. */
export function* surveyMonths({ cells, locale }: TextColumn, tableLocale = 'en'): Work<Survey | undefined> {
  const read = remembering((text) => {
    const { month, year } = MONTH_FORMS.find((form) => form.test(text))?.exec(text)?.groups ?? {};
    if (!month || !year) return undefined;
    return readDate(year.length === 4 ? `${year} ${month} 1` : `1 ${month} ${year}`, locale ?? tableLocale);
  });
  const texts = new Set<string>();
  const isMonth = (text: string) => {
    texts.add(text);
    return read(text) !== undefined;
  };
  if (!(yield* everyValue(cells, isMonth))) return undefined;
  // One 2023.10 alone is as likely an amount.
  const [first = '', second] = texts;
  return second || Number.isNaN(Number(first)) ? { type: 'date', keepsText: true, choose: () => read } : undefined;
}
