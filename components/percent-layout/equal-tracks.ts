import type { ReactiveController, ReactiveElement } from 'lit';
import type { Axis } from '../../core/layout-tracks.js';
import { onNextFrame, windowOf } from '../../core/windows.js';

/**
 * Makes the tracks of each group as large as its largest, through the custom properties `--_columns-0` and so on that
 * their struts read. CSS can tie tracks to each other only by sharing out free space, so this measures.
 */
export class EqualTracks implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #groups: (axis: Axis) => readonly number[][];
  #observer?: ResizeObserver;
  #cancelFrame?: () => void;

  constructor(host: ReactiveElement, groups: (axis: Axis) => readonly number[][]) {
    this.#host = host;
    this.#groups = groups;
    host.addController(this);
  }

  hostUpdated(): void {
    this.hostDisconnected();
    if (!this.#host.isConnected || !(this.#groups('columns').length || this.#groups('rows').length)) return;
    this.#equalise();
    // In the next frame, because a change of size from inside the observer would be reported as a loop.
    this.#observer = new (windowOf(this.#host).ResizeObserver)(() => {
      this.#cancelFrame?.();
      this.#cancelFrame = onNextFrame(this.#host, () => this.#equalise());
    });
    for (const element of [this.#host, ...this.#host.children]) this.#observer.observe(element);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#cancelFrame?.();
  }

  #equalise(): void {
    const grid = this.#host.renderRoot.querySelector<HTMLElement>('.grid')!;
    for (const axis of ['columns', 'rows'] as const) {
      const groups = this.#groups(axis);
      groups.forEach((_, index) => grid.style.removeProperty(`--_${axis}-${index}`));
      grid.classList.add('natural');
      const sizes = groups.length
        ? getComputedStyle(grid).getPropertyValue(`grid-template-${axis}`).split(' ').map(parseFloat)
        : [];
      grid.classList.remove('natural');
      groups.forEach((group, index) =>
        grid.style.setProperty(`--_${axis}-${index}`, `${Math.max(...group.map((track) => sizes[track] || 0))}px`),
      );
    }
  }
}
