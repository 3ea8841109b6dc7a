import { signal } from '../../core/signals.js';
import { isA } from '../../core/windows.js';
import { isBranch, type Entry } from '../../data/tree/node-outline.js';
import { isContainer, type Destination } from '../../data/tree/tree-edits.js';
import { followDrag, type DragPoint } from '../base/dom/drag.js';
import { outerBox } from '../base/dom/scale.js';
import { listen } from '../base/element/watch.js';
import type { TreeParts } from './feature.js';
import { entryIn } from './rows.js';

const EDGE = 24;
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

/** Drags rows. It scrolls near the edges, opens a branch that it rests on, and stops on Escape. */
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
    // A finger scrolls, except on the handle.
    const scrolls = press.pointerType === 'touch' && !(press.target as Element).closest('.grip');
    if (!host.movable || index < 0 || scrolls || isA(press.target, HTMLInputElement)) return;
    const pressed = model.entryAt(index);
    let at: DragPoint;
    let resting = { entry: pressed, since: performance.now() };

    const openIfResting = (spot: DropSpot | undefined) => {
      if (spot?.side !== 'inside' || spot.entry !== resting.entry)
        resting = { entry: spot?.entry ?? pressed, since: performance.now() };
      else if (performance.now() - resting.since > OPEN_AFTER_MS && isBranch(spot.entry) && !model.isOpen(spot.entry)) {
        resting.since = Infinity;
        model.setExpanded(spot.entry.node.id, true);
      }
    };
    followDrag(press, {
      area: this.#scroller,
      scroll: { axis: 'y', edge: EDGE },
      begin: () => this.#handler.begin(pressed),
      move: (point) => {
        at = point;
        openIfResting(this.#aim(point));
      },
      end: (dropped) => {
        this.#handler.end(dropped ? this.#aim(at)?.destination : undefined);
        this.spot.value = undefined;
      },
    });
  }

  get #scroller(): HTMLElement {
    return this.#parts.host.shadowRoot!.querySelector('.scroller')!;
  }

  #aim({ x, y }: DragPoint): DropSpot | undefined {
    const { host, model } = this.#parts;
    const row = host.shadowRoot!.elementFromPoint(x, y)?.closest<HTMLElement>('.row');
    const entry = this.#scroller.contains(row ?? null) ? entryIn(row) : undefined;
    let spot: DropSpot | undefined;
    if (row && entry) {
      const { top, height } = outerBox(row);
      const share = (y - top) / height;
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
