import type { ReactiveElement } from 'lit';
import { isA } from '../../../core/windows.js';
import { all, whileConnected } from '../element/watch.js';

export const MANUAL_SLOTS: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

/**
 * For a host with `MANUAL_SLOTS`, which places its children without writing to them. It updates when they, or the
 * given attributes of theirs, change, and then fills its slots, in the order of the template, from `contents`.
 */
export function assignSlots(host: ReactiveElement, attributes: string[], contents: () => (Element | Text)[][]): void {
  whileConnected(host, () => {
    const children = new MutationObserver(() => host.requestUpdate());
    const settings = new MutationObserver((records) => {
      if (records.some(({ target }) => target.parentNode === host)) host.requestUpdate();
    });
    children.observe(host, { childList: true });
    if (attributes.length) settings.observe(host, { subtree: true, attributeFilter: attributes });
    return all(
      () => children.disconnect(),
      () => settings.disconnect(),
    );
  });
  host.addController({
    hostUpdated() {
      const lists = contents();
      host.renderRoot.querySelectorAll('slot').forEach((slot, index) => {
        const [wanted = [], present] = [lists[index], slot.assignedNodes()];
        if (wanted.length !== present.length || wanted.some((element, at) => element !== present[at]))
          slot.assign(...wanted);
      });
    },
  });
}

/** The children that a slot can take. */
export const slottablesOf = (host: Element): (Element | Text)[] =>
  [...host.childNodes].filter((node) => isA(node, Element) || isA(node, Text));

/** What declares something, and shows nothing where it stands. */
const UNSEEN = 'template, script, style, g-action, g-trigger, g-tooltip';
/** What shows only in the top layer. It has to be slotted, but takes no room. */
export const FLOATING = 'dialog, [popover], g-dialog, g-popover, g-context-menu, g-command-palette';

/** The children that a layout gives room to. */
export const placedChildren = (host: Element): Element[] =>
  [...host.children].filter((child) => !child.matches(`${UNSEEN}, ${FLOATING}`));

export const floatingChildren = (host: Element): Element[] =>
  [...host.children].filter((child) => child.matches(FLOATING));
