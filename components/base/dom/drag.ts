/**
 * Every drag with a pointer. A press becomes a drag once the pointer has passed a threshold; until then it may still be
 * a click. The drag is dropped when the pointer is released. It is called off by Escape, by the browser, by the removal
 * of its area and by the next drag. Either way `end` is called exactly once for each `begin`, and no click follows.
 */
import { onNextFrame, windowOf } from '../../../core/windows.js';
import { all, listen } from '../element/watch.js';
import { innerBox, scaleOf } from './scale.js';

export interface DragPoint {
  /** Where the pointer is, in the viewport's pixels. */
  readonly x: number;
  readonly y: number;
  /** How far it has come since the press, in the area's own pixels. */
  readonly dx: number;
  readonly dy: number;
}

export interface DragOptions {
  /** The box that the drag takes place in. */
  readonly area: HTMLElement;
  /** The pixels that a press may drift and still be a click, or a test of whether it has become a drag. */
  readonly threshold?: number | ((point: DragPoint) => boolean);
  /**
   * Scrolls the area while the pointer is within `edge` pixels of one of its ends, or beyond it. `move` is then also
   * called on every frame, because what lies under a resting pointer changes.
   */
  readonly scroll?: { readonly axis: 'x' | 'y'; readonly edge: number };
  begin?(): void;
  move(point: DragPoint): void;
  end(dropped: boolean): void;
}

const DEFAULT_THRESHOLD = 4;
/** The share of the pointer's way into an edge that is scrolled on each frame. */
const SCROLL_RATE = 0.5;
const CAPTURE = { capture: true };

let current: Drag | undefined;

/** Follows a press of the main button. Call it during the `pointerdown`. */
export function followDrag(press: PointerEvent, options: DragOptions): void {
  if (press.button) return;
  current?.stop();
  current = new Drag(press, options);
}

class Drag {
  readonly #press: PointerEvent;
  readonly #options: DragOptions;
  readonly #stopListening: () => void;
  /** After Escape the drag has `ended`, but it still waits for the release, to swallow the click. */
  #phase: 'pressed' | 'dragging' | 'ended' = 'pressed';
  #latest: PointerEvent;
  #holder: Element;
  #cancelFrame: () => void;

  constructor(press: PointerEvent, options: DragOptions) {
    this.#press = press;
    this.#latest = press;
    this.#options = options;
    const view = windowOf(options.area);
    const onPointer = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (event: PointerEvent) => void) =>
      listen(
        view,
        type,
        (event) => {
          if (event.pointerId === press.pointerId) handle(event);
        },
        CAPTURE,
      );
    this.#stopListening = all(
      onPointer('pointermove', (event) => this.#onMove(event)),
      onPointer('pointerup', () => this.#onRelease()),
      onPointer('pointercancel', () => this.stop()),
      listen(view, 'keydown', (event) => this.#onKey(event), CAPTURE),
    );
    // What was pressed holds the pointer, so that it still gets its click, and its cursor stays.
    this.#holder = press.composedPath()[0] as Element;
    this.#capture();
    this.#cancelFrame = onNextFrame(options.area, this.#onFrame);
  }

  /** Calls it off, unless it has ended, and lets go of everything. */
  stop(): void {
    current = undefined;
    this.#stopListening();
    this.#cancelFrame();
    this.#end(false);
  }

  get #point(): DragPoint {
    const { x, y } = this.#latest;
    const scale = scaleOf(this.#options.area);
    return { x, y, dx: (x - this.#press.x) / scale.x, dy: (y - this.#press.y) / scale.y };
  }

  get #isPastThreshold(): boolean {
    const { threshold = DEFAULT_THRESHOLD } = this.#options;
    if (typeof threshold === 'function') return threshold(this.#point);
    return Math.hypot(this.#latest.x - this.#press.x, this.#latest.y - this.#press.y) > threshold;
  }

  /** Without capture, an iframe under the pointer would take its moves and its release. */
  #capture(): void {
    // A row that has scrolled away may have left the page.
    if (!this.#holder.isConnected) this.#holder = this.#options.area;
    try {
      this.#holder.setPointerCapture(this.#press.pointerId);
    } catch {
      // An event made by a script has no pointer to capture.
    }
  }

  #onMove(event: PointerEvent): void {
    // The release went unseen, as it does under a native menu.
    if (!event.buttons) return this.#onRelease();
    if (!this.#options.area.isConnected) return this.stop();
    this.#latest = event;
    if (this.#phase === 'pressed' && this.#isPastThreshold) {
      this.#phase = 'dragging';
      this.#options.begin?.();
    }
    if (this.#phase === 'dragging') this.#options.move(this.#point);
  }

  readonly #onFrame = (): void => {
    const { area, scroll } = this.#options;
    if (!area.isConnected) return this.stop();
    this.#cancelFrame = onNextFrame(area, this.#onFrame);
    if (!this.#holder.hasPointerCapture(this.#press.pointerId)) this.#capture();
    if (this.#phase !== 'dragging' || !scroll) return;
    const { left, right, top, bottom } = innerBox(area);
    const { x, y } = this.#latest;
    if (scroll.axis === 'x') area.scrollLeft += scrollStep(x, left + scroll.edge, right - scroll.edge);
    else area.scrollTop += scrollStep(y, top + scroll.edge, bottom - scroll.edge);
    this.#options.move(this.#point);
  };

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || this.#phase !== 'dragging') return;
    swallow(event);
    this.#end(false);
  }

  #onRelease(): void {
    // The click comes in the same task as the release, if it comes at all.
    if (this.#phase !== 'pressed') setTimeout(listen(windowOf(this.#options.area), 'click', swallow, CAPTURE));
    try {
      this.#end(this.#options.area.isConnected);
    } finally {
      this.stop();
    }
  }

  #end(dropped: boolean): void {
    if (this.#phase !== 'dragging') return;
    this.#phase = 'ended';
    this.#options.end(dropped);
  }
}

/** Negative before `start`, positive after `end`, and 0 between them. */
function scrollStep(position: number, start: number, end: number): number {
  return (Math.min(position - start, 0) + Math.max(position - end, 0)) * SCROLL_RATE;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
