import { shared } from '../../../core/shared.js';
import { VERSION } from '../../../core/version.js';

const first = shared('version', () => VERSION);
if (first !== VERSION) console.warn(`[guiraffe] Version ${VERSION} is on a page that uses ${first}.`);

/** Registers an element, unless another copy of the library has. Does nothing on a server. */
export function define(tag: keyof HTMLElementTagNameMap, element: CustomElementConstructor): void {
  if (globalThis.document && !customElements.get(tag)) customElements.define(tag, element);
}
