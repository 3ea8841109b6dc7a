import type { ReadingSettings } from './types.js';

/** The settings alone, out of an element that has them among its properties. */
export const settingsOf = ({ rowsKey, header, encoding, sheet }: ReadingSettings): ReadingSettings => ({
  rowsKey,
  header,
  encoding,
  sheet,
});

/** Changes whenever a setting does, so that the answer has to be read again. */
export const settingsKey = (settings: ReadingSettings): string => JSON.stringify(settingsOf(settings));
