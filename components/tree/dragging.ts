import { signal } from '../../core/signals.js';
import { isBranch, type Entry } from '../../data/tree/node-outline.js';
import { isContainer, type Destination } from '../../data/tree/tree-edits.js';
import { all, listen } from '../base/element/watch.js';
import type { TreeParts } from './feature.js';
import { entryIn } from './rows.js';

const START_DISTANCE = 5;
const EDGE = 24;
const TICK_MS = 30;
const OPEN_AFTER_MS = 700;

/** A row, and what a drop on it would do. */
export interface DropSpot {
  readonly entry: Entry;
  readonly side: 'before' | 'inside' | 'after';
  readonly destination: Destination;
}

export interface DragHandler {
  /** What is dragged along with the entry that was pressed. */
  begin(entry: Entry): void;
  accepts(destination: Destination): boolean;
  /** With no destination, the drag came to nothing. */
  end(destination?: Destination): void;
}

/** Drags rows with a mouse or a pen. It scrolls near the edges, opens a branch that it rests on, and stops on Escape. */
export class Dragging {
  readonly spot = signal<DropSpot>();

  readonly #parts: TreeParts;
  readonly #handler: DragHandler;

  constructor(parts: TreeParts, handler: DragHandler) {
    this.#parts = parts;
    this.#handler = handler;
    listen(parts.host.shadowRoot!, 'pointerdown', (event) => this.#onPress(event));
  }

  #onPress(press: PointerEvent): void {
    const { host, model, virtual } = this.#parts;
    const index = virtual.indexOf(press);
    // A finger scrolls.
    if (
      !host.movable ||
      index < 0 ||
      press.button ||
      press.pointerType === 'touch' ||
      press.target instanceof HTMLInputElement
    )
      return;
    const pressed = model.entryAt(index);
    let at: PointerEvent = press;
    let timer: ReturnType<typeof setInterval> | undefined;
    let resting = { entry: pressed, since: 0 };

    const tick = () => {
      if (!host.isConnected) return finish(false);
      const { top, bottom } = this.#scroller.getBoundingClientRect();
      this.#scroller.scrollTop += Math.min(at.clientY - top - EDGE, 0) + Math.max(at.clientY - bottom + EDGE, 0);
      const spot = this.#aim(at);
      if (spot?.side !== 'inside' || spot.entry !== resting.entry)
        resting = { entry: spot?.entry ?? pressed, since: performance.now() };
      else if (performance.now() - resting.since > OPEN_AFTER_MS && isBranch(spot.entry) && !model.isOpen(spot.entry)) {
        resting.since = Infinity;
        model.setExpanded(spot.entry.node.id, true);
      }
    };
    const finish = (drop: boolean) => {
      stop();
      if (!timer) return;
      clearInterval(timer);
      this.#handler.end(drop ? this.#aim(at)?.destination : undefined);
      this.spot.value = undefined;
    };
    const stop = all(
      listen(window, 'pointermove', (event) => {
        at = event;
        if (!timer && Math.hypot(at.clientX - press.clientX, at.clientY - press.clientY) < START_DISTANCE) return;
        if (!timer) this.#handler.begin(pressed);
        timer ??= setInterval(tick, TICK_MS);
        this.#aim(at);
      }),
      listen(window, 'pointerup', () => finish(true)),
      listen(window, 'pointercancel', () => finish(false)),
      listen(window, 'keydown', (event) => event.key === 'Escape' && timer && (event.preventDefault(), finish(false)), {
        capture: true,
      }),
    );
  }

  get #scroller(): HTMLElement {
    return this.#parts.host.shadowRoot!.querySelector('.scroller')!;
  }

  #aim({ clientX, clientY }: PointerEvent): DropSpot | undefined {
    const { host, model } = this.#parts;
    const row = host.shadowRoot!.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('.row');
    const entry = this.#scroller.contains(row ?? null) ? entryIn(row) : undefined;
    let spot: DropSpot | undefined;
    if (row && entry) {
      const { top, height } = row.getBoundingClientRect();
      const share = (clientY - top) / height;
      const margin = isContainer(entry) ? 0.25 : 0.5;
      // Below an open branch comes its first child, not its sibling.
      const opensBelow = model.isOpen(entry) && !!entry.children?.length;
      const side = share < margin ? 'before' : share < 1 - margin || opensBelow ? 'inside' : 'after';
      const next = model.childrenOf(entry.parent)![entry.position + 1];
      const destination =
        side === 'inside' ? { parent: entry } : { parent: entry.parent, before: side === 'before' ? entry : next };
      if (this.#handler.accepts(destination)) spot = { entry, side, destination };
    }
    const last = this.spot.peek();
    if (spot?.entry !== last?.entry || spot?.side !== last?.side) this.spot.value = spot;
    return spot;
  }
}
