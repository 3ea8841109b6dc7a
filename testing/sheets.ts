/** Sheets for the workbook writer, as a table would hand them over. */
import { formatterOf, readerOf } from '../data/table/cells.js';

/** A column. A `transformer` shows its numbers. */
export function sheetColumn(field, type = 'text', { transformer, ...more } = {}) {
  const spec = { field, type, locale: 'en-US', ...more };
  const format = formatterOf(spec, transformer && ((value) => transformer.showNumber(value, spec)));
  return { label: field, read: readerOf(field), format, ...spec };
}
