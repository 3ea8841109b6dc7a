/** A number of more digits than this is no written amount. */
const MAX_UNITS = 1e15;

/**
 * Adds numbers up as they are written, so that 0.1 and 0.2 make 0.3. It counts in whole units of the last decimal
 * place, which is quick enough for millions. Numbers that have no such place, such as a third, are added beside those,
 * and the rounding errors of that are made up for.
 */
export class ExactSum {
  #units = 0;
  /** How many units make 1. */
  #scale = 1;
  #rest = 0;
  #error = 0;

  get value(): number {
    const error = Number.isFinite(this.#rest) ? this.#error : 0;
    return this.#units / this.#scale + (this.#rest + error);
  }

  add(value: number): void {
    for (let scale = this.#scale; scale < MAX_UNITS; scale *= 10) {
      const units = Math.round(value * scale);
      if (units / scale !== value) continue;
      const before = this.#units * (scale / this.#scale);
      if (Math.abs(units) >= MAX_UNITS || Math.abs(before) + Math.abs(units) > Number.MAX_SAFE_INTEGER) break;
      this.#units = before + units;
      this.#scale = scale;
      return;
    }
    this.#addToRest(value);
  }

  #addToRest(value: number): void {
    const before = this.#rest;
    this.#rest += value;
    const [large, small] = Math.abs(before) > Math.abs(value) ? [before, value] : [value, before];
    this.#error += large - this.#rest + small;
  }
}

/** The sum of amounts, with no binary error. */
export function sumOf(amounts: Iterable<number>): number {
  const sum = new ExactSum();
  for (const amount of amounts) sum.add(amount);
  return sum.value;
}
