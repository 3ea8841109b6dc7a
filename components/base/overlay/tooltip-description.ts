/** The tooltip of an element that is no control, for assistive technology. It loads when the first such has one. */
import { descriptionOf } from './tooltips.js';

/** It is fixed so that it neither takes room nor lengthens what scrolls around it. */
const OUT_OF_SIGHT = 'position:fixed;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none';

/** For each element, what takes its description away again. */
const removers = new WeakMap<Element, () => void>();

/**
 * An element that has a named role, such as a table, gets the tooltip as its description. Plain content, such as a
 * badge, has nothing that a description would be read from, so the tooltip follows it as text that is out of sight.
 */
export function describe(host: Element): void {
  const root = host.shadowRoot!;
  const named = root.querySelector('[role][aria-label], dialog');
  const text = descriptionOf(host, named?.ariaLabel ?? host.textContent.trim());
  const aside = text && `\u00a0(${text})`;
  // In a live region, a text that is put in again would be read again.
  if (!named && root.querySelector('.tooltip-text')?.textContent === aside) return;
  removers.get(host)?.();
  removers.delete(host);
  if (!text) return;
  if (named) {
    named.ariaDescription = text;
    removers.set(host, () => named.removeAttribute('aria-description'));
    return;
  }
  const span = Object.assign(document.createElement('span'), { className: 'tooltip-text', textContent: aside });
  span.style.cssText = OUT_OF_SIGHT;
  root.append(span);
  removers.set(host, () => span.remove());
}
