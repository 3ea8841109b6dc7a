/** How many of `length` ascending numbers are less than `limit`. */
export function countBelow(limit: number, length: number, numberAt: (index: number) => number): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numberAt(middle) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
