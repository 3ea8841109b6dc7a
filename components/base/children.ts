import type { ReactiveController, ReactiveElement } from 'lit';

/**
 * Follows the elements of some kinds in a host's content, however they are wrapped or slotted, and updates the host
 * when one of them arrives, leaves, is defined or updates.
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

  /** In the order of the page, as it is now. Those that are not defined yet are left out. */
  get all(): Child[] {
    return this.#search([...this.#host.children]).filter((child) => child.matches(':defined'));
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#refresh);
    this.#observer.observe(this.#host, { childList: true, subtree: true, attributeFilter: ['hidden', 'slot'] });
    this.#host.addEventListener('slotchange', this.#refresh);
  }

  hostUpdate(): void {
    if (!this.#host.isConnected) return;
    this.#follow(this.all);
    for (const { localName } of this.#search([...this.#host.children])) {
      if (localName.includes('-') && !customElements.get(localName))
        void customElements.whenDefined(localName).then(this.#refresh);
    }
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#follow([]);
  }

  #follow(children: Child[]): void {
    for (const child of this.#followed) (child as Partial<ReactiveElement>).removeController?.(this.#relay);
    for (const child of children) (child as Partial<ReactiveElement>).addController?.(this.#relay);
    this.#followed = children;
  }

  #search(elements: Element[]): Child[] {
    return elements.flatMap((element) => {
      if (element.matches(this.#selector)) return element as Child;
      const isSlot = element instanceof HTMLSlotElement;
      return this.#search(isSlot ? element.assignedElements({ flatten: true }) : [...element.children]);
    });
  }
}
