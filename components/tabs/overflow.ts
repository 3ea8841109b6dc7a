import type { ReactiveController, ReactiveElement } from 'lit';
import { signal } from '../../core/signals.js';
import { onNextFrame, windowOf } from '../../core/windows.js';
import { isRtl } from '../base/dom/dom.js';

/** Knows whether the strip of tabs is too long for its room, and scrolls it. */
export class StripOverflow implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #overflowing = signal(false);
  #observer?: ResizeObserver;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Observable. */
  get overflowing(): boolean {
    return this.#overflowing.value;
  }

  get #strip(): HTMLElement {
    return this.#host.renderRoot.querySelector('.strip')!;
  }

  /** Scrolls by most of what is in view: -1 towards the start, 1 towards the end. */
  page(direction: -1 | 1): void {
    this.#strip.scrollLeft += direction * (isRtl(this.#host) ? -0.75 : 0.75) * this.#strip.clientWidth;
  }

  /** Brings the selected tab into view. `scrollIntoView` would move the page too. */
  reveal(): void {
    const tab = this.#strip.querySelector('[aria-selected=true]')?.getBoundingClientRect();
    const { left, right } = this.#strip.getBoundingClientRect();
    if (tab) this.#strip.scrollLeft += Math.min(tab.left - left, Math.max(0, tab.right - right));
  }

  hostUpdated(): void {
    if (this.#observer || !this.#host.isConnected) return;
    const list = this.#strip.firstElementChild!;
    // In the next frame, because the buttons change the sizes that are being observed.
    this.#observer = new (windowOf(this.#host).ResizeObserver)(() =>
      onNextFrame(this.#host, () => {
        this.#overflowing.value =
          list.getBoundingClientRect().width > this.#strip.parentElement!.getBoundingClientRect().width + 0.5;
        this.reveal();
      }),
    );
    for (const element of [this.#strip, list]) this.#observer.observe(element);
  }

  hostDisconnected(): void {
    this.#observer = void this.#observer?.disconnect();
  }
}
