import type { Transformer } from '../types.js';

/** For a checkbox. Records hold truth in many ways: SQLite has 0 and 1, and a CSV file has text. */
export const truth: Transformer<boolean, boolean> = {
  parse: (value) => ({ value }),
  format: (value) => !!value && !/^(false|0|no|off)$/i.test(String(value)),
};
