/** Steps through a range of numbers, for the fields of numbers, dates and times. */
import { UsageError } from '../../../core/diagnostics.js';
import type { Message } from '../../../core/i18n/messages.js';
import { isPlainNumber } from '../../../forms/transformers/number.js';
import type { Issue, Validator } from '../../../forms/types.js';
import { addStep, range, stepsAround, type RangeOptions } from '../../../forms/validators/range.js';
import { isFreeKey } from '../dom/keys.js';

const STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

export const numberIn = (text: string | null) => (isPlainNumber(String(text)) ? Number(text) : undefined);

export function checkStep(step: string): void {
  if (step === '' || step === 'any' || (numberIn(step) ?? 0) > 0) return;
  throw new UsageError(`"step" must be a number above 0, or "any", not "${step}".`);
}

/** How many steps a key asks for; 0 if it is no such key. */
export function stepsOfKey(event: KeyboardEvent): number {
  const modified = event.altKey || event.ctrlKey || event.metaKey;
  return modified || !isFreeKey(event) ? 0 : (STEPS[event.key] ?? 0);
}

/** The valid value `count` steps away, or the last before a limit; `undefined` if there is none that way. */
export function stepFrom(value: number | null, count: number, limits: RangeOptions, unit: number): number | undefined {
  const { min = -Infinity, max = Infinity, step, base = limits.min } = limits;
  const from = value ?? 0;
  const onStep = (near: number, side: 0 | 1) => (step ? stepsAround(near, step, base)[side] : near);
  const distance = Number((count * (step ?? unit)).toPrecision(15));
  const stepped = addStep(onStep(from, count > 0 ? 0 : 1), distance);
  const next = stepped > max ? onStep(max, 0) : stepped < min ? onStep(min, 1) : stepped;
  const exact = Math.abs(next) <= Number.MAX_SAFE_INTEGER;
  return exact && next >= min && next <= max && (value === null || (next - from) * count > 0) ? next : undefined;
}

/** `range`, with the numbers in its messages written as the field writes them: 50 %, not 0.5. */
export function rangeAs(limits: RangeOptions, format: (value: number) => string): Validator<number | null> {
  return (value, context) => {
    const verdict = range(limits)(value, context) as true | (Omit<Issue, 'message'> & { message: Message });
    if (verdict === true) return true;
    const params = Object.entries(verdict.message.params!).map(([name, limit]) => [
      name,
      typeof limit === 'number' ? format(limit) : limit,
    ]);
    return { ...verdict, message: { ...verdict.message, params: Object.fromEntries(params) } };
  };
}
