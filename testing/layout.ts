import { afterTest } from './page.js';

/** `[left, top, width, height]` of an element within `frame`, in whole pixels. */
export function boxIn(frame, element) {
  const [outer, { left, top, width, height }] = [frame.getBoundingClientRect(), element.getBoundingClientRect()];
  return [left - outer.left, top - outer.top, width, height].map((pixels) => Math.round(pixels) + 0);
}

/** A `persist` key that no other test file uses, and whose settings go when the test ends. */
export function persistKey() {
  const key = crypto.randomUUID();
  afterTest(() => Object.keys(localStorage).forEach((name) => name.endsWith(key) && localStorage.removeItem(name)));
  return key;
}
