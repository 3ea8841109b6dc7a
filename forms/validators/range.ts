import { defineMessages } from '../../core/i18n/messages.js';
import type { Validator } from '../types.js';

export const messages = /* @__PURE__ */ defineMessages('validation', {
  min: '{label} must be at least {min}.',
  max: '{label} must be at most {max}.',
  between: '{label} must be between {min} and {max}.',
  step: 'The nearest valid values are {below} and {above}.',
});

export interface RangeOptions {
  readonly min?: number;
  readonly max?: number;
  /** Values have to be a whole number of steps from `min`, or else from 0. */
  readonly step?: number;
  /** @internal What steps are counted from, in place of `min`. */
  readonly base?: number;
}

/** Drops the noise of binary fractions, as in 0.1 + 0.2. */
const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

/** The valid values next to `value`. Both are `value` itself if it is on a step. */
export function stepsAround(value: number, step: number, base = 0): [below: number, above: number] {
  const at = (count: number) => tidy(Number((base + count * step).toFixed(Math.max(places(step), places(base)))));
  const count = (value - base) / step;
  return at(Math.round(count)) === tidy(value) ? [value, value] : [at(Math.floor(count)), at(Math.ceil(count))];
}

/** `value + step`, with no more decimal places than the two have. */
export function addStep(value: number, step: number): number {
  return Number((value + step).toFixed(Math.max(places(value), places(step))));
}

function places(value: number): number {
  const [digits = '', exponent = 0] = String(value).split('e');
  return Math.min(100, Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent)));
}

/** Limits a number. Both bounds are valid themselves. */
export function range(options: RangeOptions): Validator<number | null> {
  const { min, max, step, base = min } = options;
  return (value) => {
    if (value == null) return true;
    const constraint = value < (min ?? -Infinity) ? 'min' : value > (max ?? Infinity) && 'max';
    if (constraint) {
      const message = messages[min === undefined || max === undefined ? constraint : 'between']({ min, max });
      return { message, rule: 'range', constraint };
    }
    if (!step) return true;
    const [below, above] = stepsAround(value, step, base);
    return below === above || { message: messages.step({ below, above, step }), rule: 'range', constraint: 'step' };
  };
}
