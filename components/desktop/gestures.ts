import { defineMessages, type Message } from '../../core/i18n/messages.js';
import { isA } from '../../core/windows.js';
import { isRtl } from '../base/dom/dom.js';
import { followDrag, type DragOptions } from '../base/dom/drag.js';
import { isFreeKey, logicalKey } from '../base/dom/keys.js';
import { outerBox, scaleOf } from '../base/dom/scale.js';
import type { Gesture } from '../base/overlay/context-gestures.js';
import { withOwnMenu } from '../base/overlay/lazy-own-menu.js';
import { dragged, type Bounds, type Edges } from './bounds.js';

const messages = defineMessages('window', { move: 'Move', resize: 'Resize' });

const ALL: Edges = ['top', 'bottom', 'start', 'end'];
const CORNER: Edges = ['end', 'bottom'];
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

/**
 * Moves and resizes a window: by dragging its title bar or a `data-edges` grip, through the menu of its title, or with
 * the arrow keys on that.
 */
export class FrameGestures {
  readonly #frame: Frame;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  /** The one listener for presses on the window, and for the keys of its title. */
  handleEvent(event: Event): void {
    if (isA(event, KeyboardEvent)) this.#onKey(event);
    else this.#onPress(event as PointerEvent);
  }

  /** Opens the title's menu, unless the window can be neither moved nor resized, and says whether it does. */
  showMenu(host: HTMLElement, title: Element, { point }: Gesture): boolean {
    if (!this.#allows(ALL)) return false;
    withOwnMenu(({ showOwnMenu, followAim }) => {
      const item = (label: Message, edges: Edges) => ({
        label,
        disabled: !this.#allows(edges),
        run: () => followAim(host, this.#handleOf(edges, title), this.#gesture(edges)),
      });
      const items = [item(messages.move(), ALL), item(messages.resize(), CORNER)];
      return showOwnMenu(host, { label: title.ariaLabel ?? '', items, anchor: title, point });
    });
    return true;
  }

  /** What goes to where the user points: the middle of the title, or the far corner. */
  #handleOf(edges: Edges, title: Element): { x: number; y: number } {
    const element = this.#frame.element();
    const { left, right, bottom } = outerBox(element);
    if (edges === CORNER) return { x: isRtl(element) ? left : right, y: bottom };
    const { top, height } = outerBox(title);
    return { x: (left + right) / 2, y: top + height / 2 };
  }

  #onPress(press: PointerEvent): void {
    const element = this.#frame.element();
    const grip = (press.target as Element).closest<HTMLElement>('[data-edges], .title');
    const edges = (grip?.dataset.edges?.split(' ') as Edges | undefined) ?? ALL;
    if (grip?.getRootNode() !== element.getRootNode() || !this.#allows(edges)) return;
    followDrag(press, this.#gesture(edges));
  }

  /** What follows the pointer, in a drag or after a choice from the menu. */
  #gesture(edges: Edges): DragOptions {
    const from = this.#measure();
    const sign = isRtl(this.#frame.element()) ? -1 : 1;
    return {
      area: this.#room,
      threshold: 0,
      move: ({ dx, dy }) => this.#apply(from, edges, sign * dx, dy),
      end: (dropped) => {
        if (dropped) this.#frame.commit();
        else this.#apply(from, edges, 0, 0);
      },
    };
  }

  #onKey(event: KeyboardEvent): void {
    const arrow = ARROWS[logicalKey(event, this.#frame.element())];
    const edges: Edges = event.shiftKey ? CORNER : ALL;
    if (!arrow || !isFreeKey(event) || event.altKey || event.ctrlKey || event.metaKey || !this.#allows(edges)) return;
    event.preventDefault();
    this.#apply(this.#measure(), edges, arrow[0] * STEP, arrow[1] * STEP);
    this.#frame.commit();
  }

  #allows(edges: Edges): boolean {
    return this.#frame.allows(edges === ALL ? 'move' : 'resize');
  }

  /** The box round the frame, which fills the desktop. */
  get #room(): HTMLElement {
    return this.#frame.element().parentElement!;
  }

  /** In the desktop's own pixels. */
  #measure(): Bounds {
    const element = this.#frame.element();
    const room = outerBox(this.#room);
    const scale = scaleOf(this.#room);
    const { left, right, top, width, height } = outerBox(element);
    const x = isRtl(element) ? room.right - right : left - room.left;
    return { x: x / scale.x, y: (top - room.top) / scale.y, width: width / scale.x, height: height / scale.y };
  }

  /** A move leaves the size alone, so that a window which fits its content goes on doing so. */
  #apply(from: Bounds, edges: Edges, dx: number, dy: number): void {
    const { offsetWidth: width, offsetHeight: height } = this.#room;
    const bounds = dragged(from, edges, dx, dy, { width, height });
    this.#frame.show(edges === ALL ? { x: bounds.x, y: bounds.y } : bounds);
  }
}
