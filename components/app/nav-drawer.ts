import type { ReactiveController, ReactiveElement } from 'lit';
import { signal } from '../../core/signals.js';
import { isA, windowOf } from '../../core/windows.js';
import { all, listen } from '../base/element/watch.js';
import { present } from '../base/overlay/present.js';

const NARROW_REM = 48;

/** What takes the user somewhere, as opposed to what opens a group or a menu. */
const LEADS_AWAY = ':is(a[href], button):not([aria-expanded], [aria-haspopup], [aria-disabled=true])';

/** Tells when its host is too narrow for a sidebar, and shows the host's `<dialog>` in place of one. */
export class NavDrawer implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #isNarrow = signal(false);
  #observer?: ResizeObserver;
  #hide?: () => void;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Observable. */
  get isNarrow(): boolean {
    return this.#isNarrow.value;
  }

  show(): void {
    if (this.#hide) return;
    const dialog = this.#host.renderRoot.querySelector('dialog')!;
    const close = () => this.close();
    this.#hide = all(
      listen(dialog, 'click', (event) => {
        const path = event.composedPath();
        const isOnBackdrop = path[0] === dialog;
        if (isOnBackdrop || path.some((target) => isA(target, Element) && target.matches(LEADS_AWAY))) close();
      }),
      listen(windowOf(dialog), 'popstate', close),
      present(dialog, { modal: true, dismiss: close, closed: close }),
    );
  }

  close(): void {
    const hide = this.#hide;
    this.#hide = undefined;
    hide?.();
  }

  hostConnected(): void {
    this.#observer = new (windowOf(this.#host).ResizeObserver)(([entry]) => this.#onResize(entry!.contentRect.width));
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.close();
  }

  #onResize(width: number): void {
    const rem = Math.max(16, parseFloat(getComputedStyle(this.#host.ownerDocument.documentElement).fontSize));
    const isNarrow = width < NARROW_REM * rem;
    // A modal dialog in a hidden host would lock the page.
    if (!isNarrow || !width) this.close();
    if (width) this.#isNarrow.value = isNarrow;
  }
}
