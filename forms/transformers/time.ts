import { formatTime, parseTime } from '../../core/text/time-text.js';
import type { Transformer } from '../types.js';

/** A time of day, as `14:30`; with seconds and milliseconds if they are typed. Empty is `null`. */
export function time(): Transformer<string | null> {
  return {
    parse: (raw, { locale }) => (raw.trim() ? parseTime(raw, locale) : { value: null }),
    format: (value, { locale }) => formatTime(String(value ?? ''), locale),
  };
}
