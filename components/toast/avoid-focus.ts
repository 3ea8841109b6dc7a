import { windowOf } from '../../core/windows.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';

const overlap = (a: DOMRect, b: DOMRect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Where the toasts cover the focused control, this moves them to the edge of the window that is further from it, and
 * limits them to the room there. They stay until they cover it again, so that they never dodge the pointer.
 */
export function avoidFocus(region: HTMLElement): void {
  const focused = focusedElement(region);
  if (!focused || flatContains(region, focused)) return;
  const control = focused.getBoundingClientRect();
  const height = windowOf(region).innerHeight;
  // So tall a thing is a pane or a dialog, of which enough stays in sight.
  if (control.height > height / 2) return;
  const covers = (box: Element) => overlap(box.getBoundingClientRect(), control);
  // A toast may reach beyond a region that has been cut down, but it does not show there.
  if (!covers(region) || ![...region.children].some(covers)) return;
  const [above, below] = [control.top, height - control.bottom];
  region.dataset.edge = above > below ? 'top' : 'bottom';
  region.style.setProperty('--_room', `${Math.floor(Math.max(above, below))}px`);
  region.scrollTop = region.scrollHeight;
}

/** Keeps the toasts above the buttons of a dialog that reaches the bottom of the window, such as a drawer. */
export function avoidFooter(region: HTMLElement): void {
  const footer = region.parentElement?.querySelector('dialog:modal > [part=footer]')?.getBoundingClientRect();
  const height = windowOf(region).innerHeight;
  const floor = footer && height - footer.bottom < footer.height ? height - footer.top : 0;
  region.style.setProperty('--_floor', `${floor}px`);
}

/** Puts the region back in its usual corner. */
export function stopAvoiding(region: HTMLElement): void {
  delete region.dataset.edge;
}
