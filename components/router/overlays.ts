import { isA } from '../../core/windows.js';
import { flatContains } from '../base/dom/dom.js';
import { openLayers } from '../base/overlay/layers.js';

/** Closes all that floats above a page, without asking. A modal dialog in a hidden page would lock the others. */
export function closeOverlaysIn(page: Element): void {
  for (const { element, dismiss } of openLayers().filter(({ element }) => flatContains(page, element))) {
    const { host } = element.getRootNode() as Partial<ShadowRoot>;
    if (host?.matches('g-dialog')) (host as HTMLElementTagNameMap['g-dialog']).close();
    else dismiss('outside');
  }
  for (const native of page.querySelectorAll<HTMLElement>('dialog[open], :popover-open')) {
    if (isA(native, HTMLDialogElement) && native.open) native.close();
    else native.hidePopover();
  }
}
