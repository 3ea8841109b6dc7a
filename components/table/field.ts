import { signal, untracked } from '../../core/signals.js';
import { Field, same } from '../../forms/field.js';
import type { FieldEventType } from '../../forms/types.js';
import { Consumer } from '../base/element/context.js';
import { formContext } from '../base/field/form/form-context.js';
import { all, listen, watch } from '../base/element/watch.js';
import type { TableFeature } from './feature.js';
import { Feature, NONE, type Grid } from './grid.js';

type Rows = readonly object[];

/** Makes a table with a `name` a field of the `<g-form>` around it. Its value is the selection. */
export default class SelectionField extends Feature implements TableFeature {
  readonly #name = signal('');
  readonly #label = signal('');
  /** What the form last gave. It stays the value while the same keys are selected, so that the form stays clean. */
  #written: Rows = NONE;

  constructor(grid: Grid) {
    super(grid);
    const { host, model } = grid;
    const field = new Field<Rows, Rows>({
      read: () => untracked(() => this.#read()),
      write: (rows) => {
        this.#written = rows;
        host.selection = rows;
      },
      subscribe: (emit) => this.#subscribe(emit),
      focus: () => host.focus(),
    });
    const transformer = {
      parse: (value: Rows) => ({ value }),
      format: (value: unknown): Rows => (Array.isArray(value) ? value : value ? [value] : NONE),
    };
    const form = new Consumer(host, formContext);
    watch(host, () => field.configure({ transformer, label: this.#label.value, locale: grid.locale }));
    watch(host, () => (this.#name.value ? form.value?.join(this.#name.value, field as Field, host) : undefined));
    // Code and new rows change the selection too. In a read-only form, it returns to the value.
    watch(host, () => {
      const { selectedRows } = model;
      const readOnly = form.value?.textView?.();
      untracked(() => {
        if (!readOnly) field.sync();
        else if (selectedRows !== field.raw && !same(this.#read(), field.raw))
          host.selection = this.#written = field.raw;
      });
    });
  }

  hostUpdate(): void {
    this.#name.value = this.grid.host.name ?? '';
    this.#label.value = this.grid.host.label ?? '';
  }

  #read(): Rows {
    const { view, selection, selectedRows } = this.grid.sync();
    const written = this.#written;
    const isSame = written.length === selection.keys.size && written.every((row) => selection.has(view.keyOf(row)));
    return isSame ? written : selectedRows;
  }

  #subscribe(emit: (type: FieldEventType) => void): () => void {
    const { host } = this.grid;
    return all(
      listen(host, 'g-selection-change', () => emit('change')),
      listen(host, 'focusin', () => emit('focus')),
      listen(host, 'focusout', () => emit('blur')),
    );
  }
}
