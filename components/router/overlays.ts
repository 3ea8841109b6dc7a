/** Closes what floats, without asking. */
import { isA } from '../../core/windows.js';
import { flatContains } from '../base/dom/dom.js';
import { openLayers } from '../base/overlay/layers.js';

function closeLayers(isMeant: (element: Element) => boolean): void {
  for (const { element, dismiss } of openLayers()) {
    if (!isMeant(element)) continue;
    const { host } = element.getRootNode() as Partial<ShadowRoot>;
    if (host?.matches('g-dialog')) (host as HTMLElementTagNameMap['g-dialog']).close();
    else dismiss('outside');
  }
}

/** All that belongs to a page. */
export function closeOverlaysIn(page: Element): void {
  closeLayers((element) => flatContains(page, element));
  for (const native of page.querySelectorAll<HTMLElement>('dialog[open], :popover-open')) {
    if (isA(native, HTMLDialogElement) && native.open) native.close();
    else native.hidePopover();
  }
}

/** Every modal dialog, wherever it stands, since it would cover the next page. */
export function closeModals(owner: Document): void {
  closeLayers((element) => element.ownerDocument === owner && element.matches(':modal'));
  for (const dialog of owner.getElementsByTagName('dialog')) if (dialog.matches(':modal')) dialog.close();
}
