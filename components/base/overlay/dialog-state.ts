import { Revision } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';
import { stateOf } from '../element/expressions/element-state.js';

const nativeOpenings = new WeakMap<HTMLDialogElement, Revision>();

/** Whether a `<g-dialog>` or a native one is showing. Observable. */
export function isOpen(dialog: Element): boolean {
  if (!isA(dialog, HTMLDialogElement)) return !!(stateOf(dialog) as { open?: boolean } | undefined)?.open;
  if (!nativeOpenings.has(dialog)) {
    const revision = new Revision();
    nativeOpenings.set(dialog, revision);
    new MutationObserver(() => revision.bump()).observe(dialog, { attributeFilter: ['open'] });
  }
  nativeOpenings.get(dialog)!.track();
  return dialog.open;
}
