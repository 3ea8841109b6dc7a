import { signal } from './signals.js';

/** Whether something is enabled: a switch, and counted holds over it. Releasing a hold never overrides the switch. */
export class Gate {
  /** `true`, `false`, or the reason why not. */
  readonly switch = signal<boolean | string>(true);
  readonly #holds = signal<readonly { reason: string }[]>([]);

  /** `true`, or the reason why not (which may be empty). Observable. */
  get state(): true | string {
    const holds = this.#holds.value;
    const setting = this.switch.value;
    if (setting === true && !holds.length) return true;
    return holds.findLast(({ reason }) => reason)?.reason ?? (typeof setting === 'string' ? setting : '');
  }

  /** Closes the gate until the returned function is called. Calling that again does nothing. */
  hold(reason = ''): () => void {
    const hold = { reason };
    this.#holds.value = [...this.#holds.peek(), hold];
    return () => void (this.#holds.value = this.#holds.peek().filter((other) => other !== hold));
  }
}
