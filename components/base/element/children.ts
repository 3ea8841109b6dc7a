import type { ReactiveController, ReactiveElement } from 'lit';
import { Revision } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';

const awaited = new Set<string>();
const definitions = new Revision();

/** Makes the current update depend on a tag's definition, which may never come and so must hold on to no element. */
function trackDefinition(tag: string): void {
  if (!tag.includes('-') || customElements.get(tag)) return;
  definitions.track();
  if (!awaited.has(tag)) void customElements.whenDefined(tag).then(() => definitions.bump());
  awaited.add(tag);
}

/**
 * Follows the elements of some kinds in a host's content, however they are wrapped or slotted, and those that the host
 * renders itself. It updates the host when one of them arrives, leaves, is defined or updates.
 */
export class ChildrenController<Child extends HTMLElement> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #selector: string;
  readonly #refresh = () => this.#host.requestUpdate();
  readonly #relay: ReactiveController = { hostUpdated: this.#refresh };
  #observer?: MutationObserver;
  #followed: Child[] = [];

  /** The search does not go on inside an element that matches `selector`. */
  constructor(host: ReactiveElement, selector: string) {
    this.#host = host;
    this.#selector = selector;
    host.addController(this);
  }

  /** The content's in order, then the host's own. Left out are those in a hidden wrapper, or not defined yet. */
  get all(): Child[] {
    return this.#found.filter((child) => child.matches(':defined'));
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#refresh);
    this.#observer.observe(this.#host, { childList: true, subtree: true, attributeFilter: ['hidden', 'slot'] });
    this.#host.addEventListener('slotchange', this.#refresh);
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#follow(this.all);
    for (const { localName } of this.#found) trackDefinition(localName);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#follow([]);
  }

  get #found(): Child[] {
    const { children, shadowRoot } = this.#host;
    return [...this.#search([...children], true), ...this.#search([...(shadowRoot?.children ?? [])], false)];
  }

  #follow(children: Child[]): void {
    for (const child of this.#followed) (child as Partial<ReactiveElement>).removeController?.(this.#relay);
    for (const child of children) (child as Partial<ReactiveElement>).addController?.(this.#relay);
    this.#followed = children;
  }

  #search(elements: Element[], throughSlots: boolean): Child[] {
    return elements.flatMap((element) => {
      if (element.matches(this.#selector)) return element as Child;
      if (element.hasAttribute('hidden')) return [];
      const isSlot = throughSlots && isA(element, HTMLSlotElement);
      return this.#search(isSlot ? element.assignedElements({ flatten: true }) : [...element.children], throughSlots);
    });
  }
}
