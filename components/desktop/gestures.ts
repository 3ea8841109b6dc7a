import { isRtl } from '../base/dom/dom.js';
import { isFreeKey, logicalKey } from '../base/dom/keys.js';
import { dragged, type Bounds, type Edges } from './bounds.js';

const ALL: Edges = ['top', 'bottom', 'start', 'end'];
const STEP = 16;
const ARROWS: Readonly<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export interface Frame {
  /** The box that moves, inside the desktop's area. */
  element(): HTMLElement;
  allows(gesture: 'move' | 'resize'): boolean;
  show(bounds: Partial<Bounds>): void;
  /** The gesture has ended with a change. */
  commit(): void;
}

/** Moves and resizes a window: by dragging its title bar or a `data-edges` grip, or with the arrow keys on its title. */
export class FrameGestures {
  readonly #frame: Frame;
  #drag?: { x: number; y: number; edges: Edges; from: Bounds; moved: boolean };

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  /** The one listener for the pointer events of the window, and for the keys of its title. */
  handleEvent(event: Event): void {
    if (event instanceof KeyboardEvent) return this.#onKey(event);
    const { type, clientX: x, clientY: y, button, pointerId } = event as PointerEvent;
    const drag = this.#drag;
    if (type === 'pointerdown') {
      const grip = (event.target as Element).closest<HTMLElement>('[data-edges], .title');
      const edges = (grip?.dataset.edges?.split(' ') as Edges | undefined) ?? ALL;
      if (button || grip?.getRootNode() !== this.#frame.element().getRootNode() || !this.#allows(edges)) return;
      grip!.setPointerCapture(pointerId);
      this.#drag = { x, y, edges, from: this.#measure(), moved: false };
    } else if (drag && type === 'pointermove') {
      drag.moved ||= x !== drag.x || y !== drag.y;
      if (drag.moved)
        this.#apply(drag.from, drag.edges, (x - drag.x) * (isRtl(this.#frame.element()) ? -1 : 1), y - drag.y);
    } else if (drag) {
      this.#drag = undefined;
      if (drag.moved && type === 'pointercancel') this.#apply(drag.from, drag.edges, 0, 0);
      else if (drag.moved) this.#frame.commit();
    }
  }

  #onKey(event: KeyboardEvent): void {
    const arrow = ARROWS[logicalKey(event, this.#frame.element())];
    const edges: Edges = event.shiftKey ? ['end', 'bottom'] : ALL;
    if (!arrow || !isFreeKey(event) || event.altKey || event.ctrlKey || event.metaKey || !this.#allows(edges)) return;
    event.preventDefault();
    this.#apply(this.#measure(), edges, arrow[0] * STEP, arrow[1] * STEP);
    this.#frame.commit();
  }

  #allows(edges: Edges): boolean {
    return this.#frame.allows(edges === ALL ? 'move' : 'resize');
  }

  /** The box round the frame, which fills the desktop. */
  get #room(): DOMRect {
    return this.#frame.element().parentElement!.getBoundingClientRect();
  }

  #measure(): Bounds {
    const [room, element] = [this.#room, this.#frame.element()];
    const { left, right, top, width, height } = element.getBoundingClientRect();
    return { x: isRtl(element) ? room.right - right : left - room.left, y: top - room.top, width, height };
  }

  /** A move leaves the size alone, so that a window which fits its content goes on doing so. */
  #apply(from: Bounds, edges: Edges, dx: number, dy: number): void {
    const bounds = dragged(from, edges, dx, dy, this.#room);
    this.#frame.show(edges === ALL ? { x: bounds.x, y: bounds.y } : bounds);
  }
}
