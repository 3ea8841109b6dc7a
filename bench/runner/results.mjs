export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const round = (value) => Math.round(value * 100) / 100;

/** The samples of one scenario. */
export class Results {
  /** For each contender that failed, why. */
  failures = {};
  #steps = {};
  #count;

  constructor(count) {
    this.#count = count;
  }

  add(contender, step, { note, ...metrics }) {
    const cell = ((this.#steps[step] ??= {})[contender] ??= { metrics: {}, notes: [] });
    if (note && !cell.notes.includes(note)) cell.notes.push(note);
    for (const [metric, value] of Object.entries(metrics)) {
      (cell.metrics[metric] ??= { samples: [] }).samples.push(round(value));
    }
  }

  /**
   * `steps[step][contender].metrics[metric]` is `{ samples, median, ratio }`. Ratios are to the best library: a `limit`
   * contender does not set the bar.
   */
  summary(contenders) {
    const limits = contenders.filter(({ limit }) => limit).map(({ name }) => name);
    for (const cells of Object.values(this.#steps)) {
      const all = Object.entries(cells).flatMap(([name, { metrics }]) =>
        Object.entries(metrics).map(([metric, value]) => ({ name, metric, value })),
      );
      for (const { value } of all) value.median = median(value.samples);
      for (const { metric, value } of all) {
        const rivals = all.filter((other) => other.metric === metric && !limits.includes(other.name));
        value.ratio = rivals.length ? round(value.median / Math.min(...rivals.map(({ value }) => value.median))) : null;
      }
    }
    return { count: this.#count, steps: this.#steps, failures: this.failures };
  }
}
