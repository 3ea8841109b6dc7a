/** How many of the numbers from 0 up to `length` pass a test that holds for the first ones only. */
export function countWhile(length: number, passes: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of `length` ascending numbers are less than `limit`. */
export function countBelow(limit: number, length: number, numberAt: (index: number) => number): number {
  return countWhile(length, (at) => numberAt(at) < limit);
}
