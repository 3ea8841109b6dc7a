import { defineMessages } from '../../core/i18n/messages.js';
import type { Transformer } from '../../forms/types.js';

const messages = defineMessages('color', { invalid: 'Enter a solid color, such as #3b5fe2.' });

let context: OffscreenCanvasRenderingContext2D | undefined;

/** A name or function of CSS as `#rrggbb`. A canvas keeps its last colour for one that it cannot read. */
function resolve(text: string): string | undefined {
  const canvas = (context ??= new OffscreenCanvas(1, 1).getContext('2d')!);
  const [first, second] = ['#000', '#fff'].map((last) => {
    canvas.fillStyle = last;
    canvas.fillStyle = text;
    return canvas.fillStyle;
  });
  return first === second && /^#[\da-f]{6}$/.test(first!) && text !== 'currentcolor' ? first : undefined;
}

/** An opaque sRGB colour as `#rrggbb`: from hex digits with or without `#`, a name, `rgb()` or `hsl()`. Empty is `null`. */
export const color: Transformer<string | null> = {
  parse(raw) {
    const text = raw.normalize('NFKC').trim().toLowerCase();
    if (!text) return { value: null };
    const digits = /^#?([\da-f]{6}|[\da-f]{3})$/.exec(text)?.[1];
    const value = digits ? `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` : resolve(text);
    return value ? { value } : { problem: messages.invalid() };
  },
  format: (value) => value ?? '',
};
