import { reasonOf } from '../../../core/failure.js';
import { defineMessages, type Message } from '../../../core/i18n/messages.js';
import { signal } from '../../../core/signals.js';
import type { TableModel } from '../table-model.js';
import { MAX_CACHED_ROWS, PagedRows, type PagedRowsOptions } from './paged-rows.js';

const messages = defineMessages('pagedSelection', {
  tooMany: 'The selection is unchanged: {count} rows are more than the {limit} that can be selected at once.',
  tooManyUncounted: 'The selection is unchanged: there are more than the {limit} rows that can be selected at once.',
  failed: 'The selection is unchanged, because its rows could not be loaded. {reason}',
  unseen: {
    one: '{count} selected row may be hidden by the filter.',
    other: '{count} selected rows may be hidden by the filter.',
  },
});

/**
 * Joins a `PagedRows` to a table's selection, which holds whole rows and so needs them loaded. A pick, a range or
 * "select all" over missing rows loads them first, and then happens whole or not at all.
 */
export class PagedSelection {
  readonly view: PagedRows;
  /** Resolves when a pick that waits for its rows has happened or is given up. */
  settled?: Promise<void>;
  readonly #model: TableModel;
  readonly #onChange: () => void;
  readonly #limit: number;
  /** It holds for as long as the selection and the count are those that it was said about. */
  readonly #refusal = signal<{ message: Message; keys: unknown; count: number }>();

  /** `onChange` is called for a pick that has had to wait. */
  constructor(model: TableModel, onChange: () => void, options: PagedRowsOptions = {}) {
    const { selection } = model;
    this.#model = model;
    this.#onChange = onChange;
    this.#limit = options.maxRows ?? MAX_CACHED_ROWS;
    const view = new PagedRows({
      ...options,
      isHeld: (key) => selection.has(key) || key === selection.anchor,
      onGone: (keys) => {
        if (model.view !== view) return;
        selection.retain((key) => !keys.has(key));
        if (keys.has(selection.anchor)) selection.anchor = undefined;
      },
    });
    this.view = view;

    // Wrapped on the instance, so that every gesture is covered and a table without pages carries no code for it.
    const [pick, selectAll] = [selection.pick.bind(selection), selection.selectAll.bind(selection)];
    selection.pick = (index, options = {}) => {
      const anchor = options.range && selection.mode === 'multiple' ? view.indexOf(selection.anchor) : -1;
      const from = anchor < 0 ? index : anchor;
      return this.#whenLoaded(Math.min(from, index), Math.max(from, index), () => pick(index, options));
    };
    selection.selectAll = () => {
      return selection.mode === 'multiple' && this.#whenLoaded(0, view.hasMore ? Infinity : view.count - 1, selectAll);
    };
  }

  /** What the user has to know about the selection. Observable. */
  get note(): Message | undefined {
    const { view } = this;
    const { keys } = this.#model.selection;
    const refusal = this.#refusal.value;
    if (refusal?.keys === keys && refusal.count === view.count) return refusal.message;
    const count = view.filtered && !view.complete && [...keys].filter((key) => view.indexOf(key) < 0).length;
    return count ? messages.unseen({ count }) : undefined;
  }

  /** `last` is `Infinity` for the end of a list that has no total. */
  #whenLoaded(first: number, last: number, change: () => boolean): boolean {
    const { view } = this;
    if (this.#model.view !== view) return change();
    this.#refusal.value = undefined;
    view.release();
    if (view.has(first, last)) return change();
    if (!this.#refuseIfTooMany(first, last)) this.settled = this.#load(first, last, change);
    return false;
  }

  #refuseIfTooMany(first: number, last: number): boolean {
    const limit = this.#limit;
    const count = Math.min(last + 1, this.view.count) - first;
    if (count <= limit) return false;
    const isUncounted = last === Infinity && this.view.hasMore;
    this.#refuse(isUncounted ? messages.tooManyUncounted({ limit }) : messages.tooMany({ count, limit }));
    return true;
  }

  async #load(first: number, last: number, change: () => boolean): Promise<void> {
    const model = this.#model;
    const { keys } = model.selection;
    try {
      // One row more than the limit shows that a list is too long.
      if (!(await this.view.load(first, Math.min(last, first + this.#limit)))) return;
    } catch (cause) {
      // The failure of a row in view is told already.
      return first === last ? undefined : this.#refuse(messages.failed({ reason: reasonOf(cause) }));
    }
    if (this.#refuseIfTooMany(first, last)) return;
    // Set again, the cursor takes hold of the key that its row now has.
    const { cursorRow } = model;
    model.cursorRow = cursorRow;
    if (keys === model.selection.keys && change()) this.#onChange();
  }

  #refuse(message: Message): void {
    this.#refusal.value = { message, keys: this.#model.selection.keys, count: this.view.count };
  }
}
