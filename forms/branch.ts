import { batch, untracked } from '../core/signals.js';
import { asList } from './choices.js';
import { Field } from './field.js';
import type { Form } from './form.js';
import { SELF } from './names.js';
import type { FieldHandler, Transformer } from './types.js';

type Forms = readonly Form[];

/** A field whose value is edited by forms of its own. Their fields count as those of the form that it is in. */
export abstract class Branch extends Field {
  /** If the user chooses among its forms, the field that holds that choice. It is no member of any form. */
  selector?: Field;

  get forms(): Forms {
    return this.raw as Forms;
  }

  /** The path from this field's value to that of one of its forms. */
  abstract stepTo(index: number): string;

  override reset(): void {
    batch(() => {
      super.reset();
      for (const form of untracked(() => this.forms)) form.reset();
    });
  }
}

function handlerOf(forms: Forms, view: Pick<FieldHandler, 'editable' | 'focus'>): FieldHandler<Forms> {
  return { read: () => forms, write: (raw) => (forms = raw), subscribe: () => () => {}, ...view };
}

/** One form, for an object. Having no control, it is never active, and so shows no messages. */
export class SubForm extends Branch {
  readonly #form: Form;

  constructor(form: Form) {
    const forms = [form];
    super(handlerOf(forms, { editable: () => false }), {
      transformer: { parse: () => ({ value: form.value }), format: () => forms },
    });
    this.#form = form;
    form.holder.value = this;
  }

  override get output(): unknown {
    return this.#form.output;
  }

  stepTo(): string {
    return SELF;
  }

  override load(value: unknown): void {
    this.#form.start(value ?? undefined);
  }

  override dispose(): void {
    super.dispose();
    this.#form.holder.value = undefined;
  }
}

/** A form for each item of a list. A row takes its edits, its messages and the rest of its item along when it moves. */
export class Rows extends Branch {
  readonly #create: () => Form;
  /** The rows that each list stands for, so that a reset brings back the very same ones. */
  readonly #rowsOf = new WeakMap<readonly unknown[], Forms>();

  constructor(create: () => Form, view: Pick<FieldHandler, 'editable' | 'focus'> = {}) {
    super(handlerOf([], view));
    this.#create = create;
    const transformer: Transformer<unknown, Forms> = {
      parse: (rows) => {
        const value = rows.map((row) => row.value);
        this.#rowsOf.set(value, rows);
        return { value };
      },
      format: (value) => this.#rowsOf.get(value as unknown[]) ?? asList(value).map((item) => this.createRow(item)),
    };
    this.configure({ transformer });
  }

  override get output(): unknown {
    const { value, forms } = this;
    const output = super.output;
    return output === value && forms.some((row) => row.output !== row.value) ? forms.map((row) => row.output) : output;
  }

  stepTo(index: number): string {
    return `[${index}]`;
  }

  /** Tells the form's listeners that the user has added, removed or moved a row. */
  edited(): void {
    this.owner.peek()?.notify('change', this);
  }

  /** A row that is in no list yet. */
  createRow(item?: unknown): Form {
    const row = this.#create();
    row.holder.value = this;
    row.start(item);
    return row;
  }

  /** The present rows are used again, so that their controls, and the focus, stay. */
  override load(value: unknown): void {
    const items = [...asList(value)];
    this.#rowsOf.set(
      items,
      items.map((_, index) => this.forms[index] ?? this.createRow()),
    );
    super.load(value === undefined ? undefined : items);
    this.forms.forEach((row, index) => row.start(items[index]));
  }
}
