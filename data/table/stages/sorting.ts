/** Stable sorts of positions in typed arrays, written as work that can be paused. */
import { inRuns, portion, type Work } from '../../../core/slices.js';

/** 0, 1, 2, … */
export function identity(count: number): Uint32Array {
  const positions = new Uint32Array(count);
  for (let at = 0; at < count; at++) positions[at] = at;
  return positions;
}

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
const PASSES = 6;

/** The positions of `keys` in ascending order, by radix sort. No key may be `NaN` or -0. It uses up `keys`. */
export function* sortNumbers(keys: Float64Array): Work<Uint32Array> {
  const count = keys.length;
  const words = new Int32Array(keys.buffer);
  // With these bits flipped, doubles compare as unsigned integers do. The low word comes first.
  yield* portion(
    0,
    0,
    inRuns(count, (start, end) => {
      for (let at = start * 2; at < end * 2; at += 2) {
        const sign = words[at + 1]! >> 31;
        words[at]! ^= sign;
        words[at + 1]! ^= sign | (1 << 31);
      }
    }),
  );
  let [from, to]: [Uint32Array, Uint32Array] = [identity(count), new Uint32Array(count)];
  for (let pass = 0; pass < PASSES; pass++) {
    const [word, shift] = [pass < PASSES / 2 ? 0 : 1, (pass % (PASSES / 2)) * DIGIT_BITS];
    const starts = countDigits(words, word, shift);
    if (!starts) continue;
    yield* portion(
      pass / PASSES,
      (pass + 1) / PASSES,
      inRuns(count, (start, end) => scatter(words, word, shift, starts, from, to, start, end)),
    );
    [from, to] = [to, from];
  }
  return from;
}

/** Where the keys with each digit start; nothing if all have the same digit. */
function countDigits(words: Int32Array, word: number, shift: number): Uint32Array | undefined {
  const starts = new Uint32Array(DIGIT_MASK + 2);
  for (let at = word; at < words.length; at += 2) starts[((words[at]! >>> shift) & DIGIT_MASK) + 1]!++;
  if (starts.includes(words.length / 2)) return undefined;
  for (let digit = 1; digit < starts.length; digit++) starts[digit]! += starts[digit - 1]!;
  return starts;
}

function scatter(
  words: Int32Array,
  word: number,
  shift: number,
  starts: Uint32Array,
  from: Uint32Array,
  to: Uint32Array,
  start: number,
  end: number,
): void {
  for (let at = start; at < end; at++) {
    const position = from[at]!;
    to[starts[(words[position * 2 + word]! >>> shift) & DIGIT_MASK]!++] = position;
  }
}

/** Sorts in place by merging the ascending runs, so a sorted array costs one comparison for each item. */
export function* mergeRuns(items: Uint32Array, compare: (a: number, b: number) => number): Work<void> {
  let bounds = [0];
  yield* portion(
    0,
    0.3,
    inRuns(items.length, (start, end) => {
      for (let at = start || 1; at < end; at++) if (compare(items[at - 1]!, items[at]!) > 0) bounds.push(at);
    }),
  );
  const levels = Math.ceil(Math.log2(bounds.length));
  const spare = new Uint32Array(levels && items.length);
  /** The first position from `low` on whose item comes after `item`. */
  const search = (item: number, low: number, high: number) => {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(items[middle]!, item) > 0) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  for (let level = 0, steps = 0; level < levels; level++) {
    for (let run = 0; run + 1 < bounds.length; run += 2) {
      const [middle, end] = [bounds[run + 1]!, bounds[run + 2] ?? items.length];
      // Only where the two runs overlap does anything move.
      let out = search(items[middle]!, bounds[run]!, middle);
      spare.set(items.subarray(out, middle), out);
      for (let left = out, right = middle; left < middle;) {
        items[out++] = right < end && compare(spare[left]!, items[right]!) > 0 ? items[right++]! : spare[left++]!;
        steps++;
        if (steps % 2048 === 0) yield 0.3 + (0.7 * (level + out / items.length)) / levels;
      }
    }
    bounds = bounds.filter((_, run) => run % 2 === 0);
  }
}
