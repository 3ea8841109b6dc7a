import { isA, listenInEveryWindow, windowOf } from '../../core/windows.js';
import { adoptTooltipAttribute, approach } from '../base/overlay/tooltips.js';

/** Another window may have loaded the library too. Each serves the elements that it has defined, and its own document. */
function isServedByOtherCopy(anchor: Element): boolean {
  const { localName } = anchor;
  if (localName.startsWith('g-') && anchor.matches(':defined'))
    return anchor.constructor !== customElements.get(localName);
  return anchor.ownerDocument !== document && !!windowOf(anchor).customElements.get('g-tooltip');
}

/** Makes the `tooltip` attribute work on elements that are not ours, by meeting each when it is first approached. */
export function watchTooltipAttributes(): void {
  const meet = (event: Event) => {
    const anchor = event
      .composedPath()
      .find((node): node is Element => isA(node, Element) && node.hasAttribute('tooltip'));
    if (!anchor || isServedByOtherCopy(anchor)) return;
    // Its own listeners are in time for this event, except for the `pointerenter` that a `pointermove` comes after.
    if (adoptTooltipAttribute(anchor) && event.type === 'pointermove') approach(anchor, event);
  };
  // `pointermove` rather than `pointerover`, which stays inside a shadow root.
  for (const type of ['pointermove', 'pointerdown', 'focusin']) listenInEveryWindow(type, meet, true);
}
