import { adoptTooltipAttribute, approach } from '../base/overlay/tooltips.js';

/** Makes the `tooltip` attribute work on elements that are not ours, by meeting each when it is first approached. */
export function watchTooltipAttributes(): void {
  const meet = (event: Event) => {
    const anchor = event
      .composedPath()
      .find((node): node is Element => node instanceof Element && node.hasAttribute('tooltip'));
    // Its own listeners are in time for this event, except for the `pointerenter` that a `pointermove` comes after.
    if (anchor && adoptTooltipAttribute(anchor) && event.type === 'pointermove') approach(anchor, event);
  };
  // `pointermove` rather than `pointerover`, which stays inside a shadow root.
  for (const type of ['pointermove', 'pointerdown', 'focusin']) {
    globalThis.document?.addEventListener(type, meet, { capture: true, passive: true });
  }
}
