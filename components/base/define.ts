import { shared } from '../../core/shared.js';
import { VERSION } from '../../core/version.js';

const versions = shared('versions', () => new Set<string>());

/** Registers an element, unless another copy of the library has. Does nothing on a server. */
export function define(tag: keyof HTMLElementTagNameMap, element: CustomElementConstructor): void {
  if (typeof document === 'undefined') return;
  if (!versions.has(VERSION) && versions.add(VERSION).size > 1) {
    console.warn(`[guiraffe] Versions ${[...versions].join(' and ')} are both on this page; the first one is used.`);
  }
  if (!customElements.get(tag)) customElements.define(tag, element);
}
