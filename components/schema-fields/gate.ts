import { Field } from '../../forms/field.js';
import type { Verdict } from '../../forms/types.js';

/** A check that is still at work. It starts again when a signal that it has read changes. */
export const pending = (): Promise<never> => new Promise(() => {});

/** A field with no value, which holds or refuses the submits of its form for as long as `check` says so. */
export class Gate extends Field {
  #wasAsked = false;

  constructor(check: () => Verdict | Promise<Verdict>, focus?: () => void) {
    super({ read: () => null, write() {}, subscribe: () => () => {}, focus }, { validators: [check] });
  }

  override reveal(): void {
    super.reveal();
    this.#wasAsked = this.validating;
  }

  /** Whether the form has shown its messages while it was held, and so not those of the fields that came later. Says so once. */
  takeMissedReveal(): boolean {
    const wasAsked = this.#wasAsked;
    this.#wasAsked = false;
    return wasAsked;
  }
}
