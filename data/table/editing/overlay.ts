import { askedAt, moment } from '../../../core/moments.js';
import { isSame, valueIn, type Applied, type Patch } from './patch.js';
import type { RowIds } from './row-ids.js';

interface StoredCell {
  readonly value: unknown;
  readonly at: number;
}

/**
 * Keeps edits from being lost to rows that were read before the server had them. Such rows would show the old value
 * again, and the next save of the row would write it back. So a cell gets its edit again if that is still waiting, or
 * if it was stored after the rows were asked for.
 */
export class Overlay {
  readonly #ids: RowIds;
  readonly #sent = new WeakMap<Applied, number>();
  /** By row and field. */
  readonly #stored = new Map<unknown, Map<string, StoredCell>>();
  #seen?: readonly object[];
  #newestList = 0;

  constructor(ids: RowIds) {
    this.#ids = ids;
  }

  /** From now on the server may have the patch. */
  markSent(patch: Applied): void {
    if (!this.#sent.has(patch)) this.#sent.set(patch, moment());
  }

  markStored({ id, fields, values }: Applied): void {
    const cells = this.#stored.get(id) ?? new Map<string, StoredCell>();
    fields.forEach((field, index) => cells.set(field, { value: values[index], at: moment() }));
    this.#stored.set(id, cells);
  }

  /** The edits that the rows lack, if they are new since the last call. `pending` has the oldest commit first. */
  missing(pending: readonly ReadonlyMap<unknown, Applied>[]): Patch[] {
    const { rows } = this.#ids;
    if (rows === this.#seen) return [];
    this.#seen = rows;
    const listAsked = this.#takeList();
    const edited = [...this.#stored.keys(), ...pending.flatMap((commit) => [...commit.keys()])];
    if (!edited.length) return [];
    return [...this.#ids.find(edited)].flatMap(([id, row]) => {
      const asked = askedAt(row) ?? listAsked;
      const cells = this.#storedSince(id, asked);
      const patches = pending.flatMap((commit) => commit.get(id) ?? []);
      this.#addPending(cells, row, patches, asked);
      return cells.size ? { id, row, fields: [...cells.keys()], values: [...cells.values()] } : [];
    });
  }

  /** When the table's rows were asked for. A list that is no newer than the last is no answer, but another list. */
  #takeList(): number | undefined {
    const asked = askedAt(this.#ids.given);
    if (asked === undefined || asked <= this.#newestList) return undefined;
    this.#newestList = asked;
    return asked;
  }

  /** Forgets the cells that the answer has, since no older one can follow it. */
  #storedSince(id: unknown, asked: number | undefined): Map<string, unknown> {
    const cells = this.#stored.get(id);
    if (!cells || asked === undefined) return new Map();
    for (const [field, { at }] of cells) if (at < asked) cells.delete(field);
    if (!cells.size) this.#stored.delete(id);
    return new Map([...cells].map(([field, { value }]) => [field, value]));
  }

  /**
   * Rows that may be newer than a patch get it only where they have the value that it replaced. Any other value may be
   * what the server has made of it.
   */
  #addPending(cells: Map<string, unknown>, row: object, patches: readonly Applied[], asked = Infinity): void {
    const isOurs = (field: string, value: unknown) =>
      patches.some(({ fields, values }) => fields.includes(field) && isSame(values[fields.indexOf(field)], value));
    for (const patch of patches) {
      const sent = this.#sent.get(patch);
      patch.fields.forEach((field, index) => {
        const found = cells.has(field) ? cells.get(field) : valueIn(row, field);
        const mayHaveIt = sent !== undefined && sent < asked;
        if (mayHaveIt && !isSame(found, patch.previous[index])) return;
        // A failure or an undo returns to what the server has now.
        if (!isOurs(field, found)) patch.previous[index] = found;
        cells.set(field, patch.values[index]);
      });
    }
  }
}
