/**
 * Pointers count in the viewport's pixels, while styles, `clientWidth` and `scrollLeft` count in the element's own.
 * The two differ under CSS `zoom` and `scale`.
 */
import { flatAncestors } from './dom.js';

/** An element's box in the viewport's pixels. Engines that lack `currentCSSZoom` leave the zoom out of theirs. */
export function outerBox(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  if ('currentCSSZoom' in Element.prototype) return box;
  let zoom = 1;
  for (const ancestor of flatAncestors(element)) zoom *= parseFloat(getComputedStyle(ancestor).zoom) || 1;
  return new DOMRect(box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom);
}

/** `offsetWidth` and `offsetHeight` are rounded, so a difference of less than a pixel is no scale. */
const ratio = (shown: number, own: number): number => (own && Math.abs(shown - own) >= 1 ? shown / own : 1);

/** How many of the viewport's pixels one of the element's takes. The larger the element, the more exact this is. */
export function scaleOf(element: HTMLElement): { x: number; y: number } {
  const { width, height } = outerBox(element);
  return { x: ratio(width, element.offsetWidth), y: ratio(height, element.offsetHeight) };
}

/** The box inside an element's borders and scroll bars, in the viewport's pixels. */
export function innerBox(element: HTMLElement): DOMRect {
  const { left, top } = outerBox(element);
  const { clientLeft, clientTop, clientWidth, clientHeight } = element;
  const { x, y } = scaleOf(element);
  return new DOMRect(left + clientLeft * x, top + clientTop * y, clientWidth * x, clientHeight * y);
}
