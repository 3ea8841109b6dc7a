import { Field } from '../../forms/field.js';
import type { Verdict } from '../../forms/types.js';

/** A check that is still at work. It starts again when a signal that it has read changes. */
export const pending = (): Promise<never> => new Promise(() => {});

/** A field with no value, which holds or refuses the submits of its form for as long as `check` says so. */
export function createGate(check: () => Verdict | Promise<Verdict>, focus?: () => void): Field {
  return new Field<unknown, unknown>(
    { read: () => null, write() {}, subscribe: () => () => {}, focus },
    { validators: [check] },
  );
}
