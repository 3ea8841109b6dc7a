import { Revision } from '../../../../core/signals.js';

const nativeEdits = new WeakMap<Node, Revision>();
const definitions = new Revision();
const awaited = new WeakSet<Element>();

/** Native controls have no signals, so their tree's `input`, `change` and `reset` events stand in. */
function trackNativeEdits(root: Node): void {
  if (!nativeEdits.has(root)) {
    const edits = new Revision();
    nativeEdits.set(root, edits);
    root.addEventListener('input', () => edits.bump(), true);
    root.addEventListener('change', () => edits.bump(), true);
    // `reset` fires before the values are put back, so they are read a task later.
    root.addEventListener('reset', () => setTimeout(() => edits.bump()), true);
  }
  nativeEdits.get(root)!.track();
}

/** Says that a form has written to a native control, which fires no event. */
export function noteNativeWrite(control: Element): void {
  nativeEdits.get(control.getRootNode())?.bump();
}

/** All that an expression can see of an element: its `state`, or a native control's value. Observable. */
export function stateOf(element: Element): unknown {
  if (element.matches('input, select, textarea')) {
    trackNativeEdits(element.getRootNode());
    const { value, checked } = element as HTMLInputElement;
    return { value, checked };
  }
  if (!element.localName.includes('-')) return undefined;
  if (!element.matches(':defined')) {
    definitions.track();
    // Even if its tag is defined, its turn to be upgraded may not have come yet.
    if (!awaited.has(element)) {
      awaited.add(element);
      void customElements.whenDefined(element.localName).then(() => definitions.bump());
    }
  }
  return (element as Element & { state?: unknown }).state;
}
