/** A row whose page has gone, and its index if that is still known. */
interface Kept<Row> {
  readonly row: Row;
  index?: number;
}

/** Pages by their number. A row that something holds on to outlives its page. */
export class PageCache<Row extends object> {
  /** The page that was used last comes last. */
  readonly #pages = new Map<number, readonly Row[]>();
  readonly #indexes = new Map<unknown, number>();
  readonly #kept = new Map<unknown, Kept<Row>>();
  readonly #keyOf: (row: Row) => unknown;
  readonly #isHeld: (key: unknown) => boolean;
  #pageSize = 1;

  constructor(keyOf: (row: Row) => unknown, isHeld: (key: unknown) => boolean) {
    this.#keyOf = keyOf;
    this.#isHeld = isHeld;
  }

  /** The rows of the pages, in order. */
  get rows(): Row[] {
    return [...this.#pages].sort(([a], [b]) => a - b).flatMap(([, rows]) => rows);
  }

  /** The rows that have outlived their pages. */
  get kept(): Row[] {
    return Array.from(this.#kept.values(), ({ row }) => row);
  }

  /** The keys that are held, of rows with and without a page. */
  get heldKeys(): unknown[] {
    return [...this.#indexes.keys(), ...this.#kept.keys()].filter(this.#isHeld);
  }

  has(page: number): boolean {
    return this.#pages.has(page);
  }

  rowAt(index: number): Row | undefined {
    return this.#pages.get(Math.floor(index / this.#pageSize))?.[index % this.#pageSize];
  }

  /** Where a row is, or was when its page went. -1 if that is not known. */
  indexOf(key: unknown): number {
    const was = this.#kept.get(key)?.index;
    return this.#indexes.get(key) ?? (was === undefined || this.rowAt(was) ? -1 : was);
  }

  /** Whether another page has one of these rows, which shows that rows have moved. */
  overlaps(rows: readonly Row[]): boolean {
    return rows.some((row) => this.#indexes.has(this.#keyOf(row)));
  }

  add(page: number, rows: readonly Row[]): void {
    const start = page * this.#pageSize;
    const own = [...rows];
    // A row that is its own key can only be told by its place.
    for (const [key, { row, index = -1 }] of this.#kept)
      if (key === row && own[index - start]) own[index - start] = row;
    this.#pages.set(page, own);
    own.forEach((row, at) => {
      this.#indexes.set(this.#keyOf(row), start + at);
      this.#kept.delete(this.#keyOf(row));
    });
  }

  /** Drops the pages that were used longest ago until `maxRows` are left, but none of `inUse`. */
  trim(maxRows: number, inUse: readonly number[]): void {
    this.touch(inUse);
    for (const key of this.#kept.keys()) if (!this.#isHeld(key)) this.#kept.delete(key);
    for (const page of this.#pages.keys()) {
      if (this.#pages.size * this.#pageSize > maxRows && !inUse.includes(page)) this.#drop(page);
    }
  }

  touch(pages: readonly number[]): void {
    for (const page of pages) {
      const rows = this.#pages.get(page);
      if (rows && this.#pages.delete(page)) this.#pages.set(page, rows);
    }
  }

  /** Drops every page. `sameOrder` says that the places of held rows are still worth knowing. */
  clear(pageSize: number, sameOrder: boolean): void {
    for (const page of this.#pages.keys()) this.#drop(page);
    this.#pageSize = pageSize;
    for (const [key, kept] of this.#kept) {
      if (key === kept.row) this.#kept.delete(key);
      else if (!sameOrder) kept.index = undefined;
    }
  }

  /** Swaps each row for what `change` gives, which may have another key. */
  map(change: (row: Row) => Row): void {
    const kept = [...this.#kept.values()].map(({ row, index }) => ({ row: change(row), index }));
    this.#kept.clear();
    this.#indexes.clear();
    for (const [page, rows] of this.#pages) this.add(page, rows.map(change));
    for (const entry of kept) this.#kept.set(this.#keyOf(entry.row), entry);
  }

  #drop(page: number): void {
    this.#pages.get(page)!.forEach((row, at) => {
      const [key, index] = [this.#keyOf(row), page * this.#pageSize + at];
      if (this.#indexes.get(key) !== index) return;
      this.#indexes.delete(key);
      if (this.#isHeld(key)) this.#kept.set(key, { row, index });
    });
    this.#pages.delete(page);
  }
}
