import { Revision } from '../../../core/signals.js';
import { flatAncestors } from '../dom/dom.js';

const switchedOff = new WeakSet<Element>();
const revision = new Revision();

/** Notes that `enabled-when` or `visible-when` has put an element's content out of the user's reach, or back in it. */
export function noteSwitchedOff(element: Element, off: boolean): void {
  if (off === switchedOff.has(element)) return;
  switchedOff[off ? 'add' : 'delete'](element);
  revision.bump();
}

/** Whether something between a field and its `<g-form>` is switched off. Such a field is not validated. Observable. */
export function isSwitchedOff(field: Element): boolean {
  if (!revision.track()) return false;
  for (const ancestor of flatAncestors(field)) {
    if (ancestor.localName === 'g-form') break;
    if (switchedOff.has(ancestor)) return true;
  }
  return false;
}
