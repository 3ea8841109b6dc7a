import { isA } from '../../../../core/windows.js';
import { flatAncestors } from '../../dom/dom.js';

const followers = new Set<ControlsWithin>();
const awaited = new Set<string>();

const isControl = (element: Element): element is HTMLElement =>
  /^(input|select|textarea|button)$/.test(element.localName) ||
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/** Kept apart from the followers, because a definition may never come, and so must hold on to no element. */
function awaitDefinition(tag: string): void {
  if (awaited.has(tag) || !tag.includes('-') || customElements.get(tag)) return;
  awaited.add(tag);
  void customElements.whenDefined(tag).then(() => followers.forEach((follower) => follower.invalidate()));
}

/** Follows the native and form-associated controls in an element's content, slotted ones too, until it is stopped. */
export class ControlsWithin {
  readonly #host: HTMLElement;
  readonly #listener: (controls: HTMLElement[]) => void;
  readonly #options: MutationObserverInit;
  readonly #observer = new MutationObserver(() => this.#scan());
  #stale = false;

  /** `listener` gets them all, after any change to the content or to one of `attributes` in it. */
  constructor(host: HTMLElement, listener: (controls: HTMLElement[]) => void, attributes: string[] = []) {
    this.#host = host;
    this.#listener = listener;
    this.#options = { childList: true, subtree: true, attributeFilter: attributes };
    followers.add(this);
    host.addEventListener('slotchange', this.invalidate);
    this.invalidate();
  }

  /** Looks again, soon. */
  readonly invalidate = (): void => {
    if (!this.#stale) queueMicrotask(() => this.flush());
    this.#stale = true;
  };

  /** Reports a change now that would otherwise wait for a microtask. */
  flush(): void {
    if (followers.has(this) && (this.#stale || this.#observer.takeRecords().length)) this.#scan();
  }

  stop(): void {
    followers.delete(this);
    this.#observer.disconnect();
    this.#host.removeEventListener('slotchange', this.invalidate);
  }

  #scan(): void {
    this.#stale = false;
    this.#observer.disconnect();
    this.#listener(this.#below(this.#host).filter(isControl));
  }

  #below(root: Element): Element[] {
    this.#observer.observe(root, this.#options);
    return [...Element.prototype.querySelectorAll.call(root, '*')].flatMap((element) => {
      if (isA(element, HTMLFormElement)) return [];
      awaitDefinition(element.localName);
      if (!isA(element, HTMLSlotElement)) return element;
      return element.assignedElements({ flatten: true }).flatMap((slotted) => [slotted, ...this.#below(slotted)]);
    });
  }
}

/** The control that `element` is shown inside, if any. */
export function controlAround(element: Element): HTMLElement | undefined {
  return [...flatAncestors(element)].slice(1).find(isControl);
}
