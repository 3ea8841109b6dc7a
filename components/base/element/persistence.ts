import type { ReactiveController, ReactiveElement } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { readSetting, writeSetting } from '../../../core/storage.js';

export type Stored = Readonly<Record<string, unknown>>;

/** Remembers the user's changes under the host's `persist` key, and brings them back before its first update. */
export class Persistence implements ReactiveController {
  readonly #host: ReactiveElement & { persist: string };
  readonly #kind: string;
  readonly #restore: (data: Stored) => void;
  #key = '';

  /** `restore` may get anything. It can leave the checking to the host's setters, which refuse what is wrong. */
  constructor(host: ReactiveElement & { persist: string }, kind: string, restore: (data: Stored) => void) {
    this.#host = host;
    this.#kind = kind;
    this.#restore = restore;
    host.addController(this);
  }

  save(data: object): void {
    if (this.#host.persist) writeSetting(this.#kind, this.#host.persist, data);
  }

  hostUpdate(): void {
    if (this.#key === this.#host.persist) return;
    this.#key = this.#host.persist;
    const data = this.#key && readSetting(this.#kind, this.#key);
    try {
      if (data) this.#restore(data);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
    }
  }
}
