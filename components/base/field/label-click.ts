import { isA } from '../../../core/windows.js';

/** What takes a click for itself, so that a label around it leaves its control alone. */
const INTERACTIVE = 'a[href], button, details, input, label, select, textarea';

/**
 * A listener for a field's shadow root. A click on a label is followed by one on its control, and outside the root both
 * would come from the field. So the first stays inside.
 */
export function keepLabelClickInside(event: Event): void {
  const taker = event.composedPath().find((target) => isA(target, Element) && target.matches(INTERACTIVE));
  const isOwnLabel = isA(taker, HTMLLabelElement) && taker.getRootNode() === event.currentTarget;
  if (isOwnLabel && taker.control && !event.defaultPrevented) event.stopPropagation();
}
