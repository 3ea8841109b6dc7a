import { Revision } from '../../../core/signals.js';

/** How many details are kept out of sight, not counting those that hold edits. */
export const MAX_KEPT = 50;

/** What a row's detail has to offer in order to be kept. */
export interface Keepable {
  /** Whether it holds something that the user has entered and that is not saved. */
  readonly hasEdits: boolean;
  dispose(): void;
}

/**
 * Which rows are open, and the details that have been made for them, both by row key. A detail outlives its closing
 * and its scrolling away. Of those out of sight, the ones seen longest ago are let go, unless they hold edits.
 */
export class DetailStore<Detail extends Keepable> {
  #areAllOpen = false;
  /** The rows that differ from `#areAllOpen`. */
  readonly #exceptions = new Set<unknown>();
  readonly #revision = new Revision();
  /** In the order in which they were last shown. */
  readonly #details = new Map<unknown, Detail>();

  /** Observable. */
  isOpen(key: unknown): boolean {
    return this.isException(key) !== this.#areAllOpen;
  }

  /** Whether a row is open among closed ones, or closed among open ones. Observable. */
  isException(key: unknown): boolean {
    this.#revision.track();
    return this.#exceptions.has(key);
  }

  setOpen(key: unknown, open: boolean): void {
    if (open === this.#areAllOpen) this.#exceptions.delete(key);
    else this.#exceptions.add(key);
    this.#revision.bump();
  }

  setAllOpen(open: boolean): void {
    this.#areAllOpen = open;
    this.#exceptions.clear();
    this.#revision.bump();
  }

  /** The detail of a row that is about to be shown. */
  take(key: unknown, make: () => Detail): Detail {
    const detail = this.#details.get(key) ?? make();
    this.#details.delete(key);
    this.#details.set(key, detail);
    return detail;
  }

  /** Lets go of the details beyond the limit. */
  trim(shown: ReadonlySet<Detail>): void {
    if (this.#details.size - shown.size <= MAX_KEPT) return;
    const spare = [...this.#details].filter(([, detail]) => !shown.has(detail) && !detail.hasEdits);
    for (const [key] of spare.slice(0, -MAX_KEPT)) this.#drop(key);
  }

  /** Forgets every row but these. They are read only as far as is needed. */
  retain<Row>(rows: readonly Row[], keyOf: (row: Row) => unknown): void {
    const gone = new Set([...this.#exceptions, ...this.#details.keys()]);
    for (let index = 0; gone.size && index < rows.length; index++) gone.delete(keyOf(rows[index]!));
    for (const key of gone) {
      this.#exceptions.delete(key);
      this.#drop(key);
    }
  }

  /** A row that gets another key keeps its detail. */
  carryOver(oldKey: unknown, newKey: unknown): void {
    if (oldKey === newKey) return;
    if (this.#exceptions.delete(oldKey)) this.#exceptions.add(newKey);
    const detail = this.#details.get(oldKey);
    if (!detail) return;
    this.#drop(newKey);
    this.#details.delete(oldKey);
    this.#details.set(newKey, detail);
  }

  /** Lets go of every detail. The rows stay open. */
  clear(): void {
    for (const key of this.#details.keys()) this.#drop(key);
  }

  #drop(key: unknown): void {
    this.#details.get(key)?.dispose();
    this.#details.delete(key);
  }
}
