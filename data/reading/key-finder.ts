import { isRecord, MAX_NESTING } from '../table/columns.js';

/** Rows that go on bringing new keys use them as data, such as ids. */
const MAX_KEYS = 500;

type Keys = Map<string, Keys>;

/** Picks the rows that have a key which no row before them has. */
export class KeyFinder {
  readonly rows: object[] = [];
  readonly #keys: Keys = new Map();
  #count = 0;

  search(rows: readonly object[]): void {
    for (const row of rows) {
      const before = this.#count;
      if (before >= MAX_KEYS) return;
      this.#visit(row, this.#keys, 1);
      if (this.#count > before) this.rows.push(row);
    }
  }

  #visit(record: object, known: Keys, depth: number): void {
    for (const name in record) {
      if (!known.has(name)) {
        known.set(name, new Map());
        this.#count++;
      }
      const value: unknown = record[name as keyof object];
      if (typeof value === 'object' && depth < MAX_NESTING && isRecord(value))
        this.#visit(value, known.get(name)!, depth + 1);
    }
  }
}
