import type { ItemElement } from './item-element.js';
import type { MenuList } from './menu-list.js';

/** A pointer that only passes over a submenu's title opens nothing. */
const OPEN_DELAY_MS = 120;
/** How long the pointer may rest on its way to a submenu before the row under it takes over. */
const REST_MS = 400;
/** Pixels that the safe area is widened by, for an unsteady hand. */
const SLACK = 6;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Whether `point` is in the triangle between `from` and the near edge of `menu`. */
function isInSafeArea(point: Point, from: Point, menu: DOMRect): boolean {
  const toRight = from.x < menu.left;
  const apex = from.x + (toRight ? -SLACK : SLACK);
  const way = (point.x - apex) / ((toRight ? menu.left : menu.right) - apex);
  const towards = (y: number) => from.y + (y - from.y) * way;
  return way > 0 && way <= 1 && point.y >= towards(menu.top - SLACK) && point.y <= towards(menu.bottom + SLACK);
}

/** The focus follows the mouse through an open menu, and submenus open under it. */
export class MenuPointer {
  readonly #list: MenuList;
  #timer?: ReturnType<typeof setTimeout>;
  /** Where the pointer last was on the row that has the focus. */
  #from?: Point;
  #last?: Point;

  constructor(list: MenuList) {
    this.#list = list;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  handleEvent(event: PointerEvent): void {
    const list = this.#list;
    const { expanded } = list;
    if (event.pointerType === 'touch' || !(list.open || expanded)) return;
    if (event.type === 'pointerleave') {
      this.cancel();
      if (!expanded) list.element.focus({ preventScroll: true });
      return;
    }
    const point = { x: event.clientX, y: event.clientY };
    // Safari reports a move when the keys scroll the list under a still pointer.
    if (point.x === this.#last?.x && point.y === this.#last.y && !event.movementX && !event.movementY) return;
    this.#last = point;
    if (!list.owns(event)) return this.cancel();

    const row = list.rowOf(event);
    const submenu = row === expanded || list.isBar ? undefined : expanded?.submenu?.element;
    if (submenu && this.#from && isInSafeArea(point, this.#from, submenu.getBoundingClientRect())) {
      return this.#after(REST_MS, () => this.#enter(row));
    }
    this.#from = point;
    this.#enter(row);
  }

  #enter(row: ItemElement | undefined): void {
    const list = this.#list;
    const submenu = row?.unavailable ? undefined : row?.submenu;
    if (list.isBar) {
      if (!submenu || submenu.open) return;
      row!.focus({ preventScroll: true });
      return submenu.show('list');
    }
    if (!submenu || submenu.open || !row!.row?.matches(':focus')) this.cancel();
    (row && !row.disabled ? row : list.element).focus({ preventScroll: true });
    if (!submenu || submenu.open || this.#timer) return;
    this.#after(OPEN_DELAY_MS, () => {
      if (row!.row?.matches(':focus')) submenu.show('none');
    });
  }

  #after(delay: number, work: () => void): void {
    this.cancel();
    this.#timer = setTimeout(() => {
      this.cancel();
      work();
    }, delay);
  }
}
