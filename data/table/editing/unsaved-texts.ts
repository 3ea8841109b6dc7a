import type { Message } from '../../../core/i18n/messages.js';
import { Revision } from '../../../core/signals.js';

/** What was typed into a cell and is not stored yet. */
export interface UnsavedText {
  readonly text: string;
  /** Why it was not taken. */
  readonly problem?: Message | string;
}

/** Unsaved texts by row and column, so that they outlast whatever happens to the view. Observable. */
export class UnsavedTexts {
  readonly #rows = new Map<unknown, Map<string, UnsavedText>>();
  readonly #revision = new Revision();

  get(id: unknown, column: string): UnsavedText | undefined {
    this.#revision.track();
    return this.#rows.get(id)?.get(column);
  }

  hasRow(id: unknown): boolean {
    this.#revision.track();
    return this.#rows.has(id);
  }

  set(id: unknown, column: string, unsaved: UnsavedText): void {
    this.#rows.set(id, (this.#rows.get(id) ?? new Map<string, UnsavedText>()).set(column, unsaved));
    this.#revision.bump();
  }

  delete(id: unknown, column: string): void {
    const row = this.#rows.get(id);
    if (!row?.delete(column)) return;
    if (!row.size) this.#rows.delete(id);
    this.#revision.bump();
  }
}
