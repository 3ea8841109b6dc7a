import { parsePath } from '../../core/path.js';
import { batch, Revision, untracked } from '../../core/signals.js';
import { Branch, Rows } from '../branch.js';
import type { Choice, Member } from '../draft.js';
import { same, type Field } from '../field.js';
import type { Form } from '../form.js';
import { prefixed } from '../names.js';
import type { Edit, FieldEdit, ListEdit, Place, RowEdit } from './format.js';
import { areEqual, fitsJson, toJson } from './json.js';
import { idOf } from './record-name.js';

interface Slot {
  readonly place: Place;
  readonly field: Field;
}

/** Tells the choice of a variant from a field of the same name. */
const SELECTOR: Choice = { item: () => '[variant]', list: false };

const keyOf = ({ name, option = '', nth = 0 }: Place) => `${name}\n${option}\n${nth}`;
const labelOf = ({ place, field }: Slot) => field.label || place.name;
const isList = (edit: Edit): edit is ListEdit => 'rows' in edit;
const baseRowsOf = (list: Rows) => list.cleanRaw as readonly Form[];

/** The last property on a path: `pin` for `users[0].pin`, and `keys` for `keys[2]`. */
function propertyOf(name: string): string {
  try {
    return parsePath(name).findLast((step) => typeof step === 'string') ?? name;
  } catch {
    // With a binding strategy of its own, a form's names need not be paths.
    return name;
  }
}

/** The fields of a form and of its sub-forms. Those of a list's rows stay inside that list. */
function membersOf(form: Form): Member[] {
  return form.ownMembers.flatMap((member) => {
    const { name, field } = member;
    if (!(field instanceof Branch) || field instanceof Rows) return member;
    const members = field.forms.flatMap(membersOf).map((inner) => ({ ...inner, name: prefixed(name, inner.name) }));
    return field.selector ? [{ name, field: field.selector, choice: SELECTOR }, ...members] : members;
  });
}

function editOfField({ place, field }: Slot): FieldEdit | undefined {
  if (!field.dirty) return undefined;
  const was = toJson(field.cleanReading.value);
  if (field.parsed && fitsJson(field.value)) return { ...place, was, value: field.value };
  return fitsJson(field.raw) ? { ...place, was, raw: field.raw } : undefined;
}

/** As if the user had just typed it and left the field: rules such as `minlength` count, and their messages show. */
function retype(field: Field, edit: FieldEdit): void {
  if ('value' in edit) field.value = edit.value;
  else field.raw = edit.raw;
  field.typed = true;
  field.reveal();
}

/**
 * Takes the edits out of a form as JSON, and puts them back.
 *
 * An edit whose field is not there yet waits for it, as those of a restored row do. Until then it still counts as an
 * edit of the form, so that it stays in the draft.
 */
export class FormEdits {
  readonly #form: Form;
  readonly #isSecret: (field: Field) => boolean;
  /** The properties that secret fields edit. They are remembered, because a removed row has no fields to ask. */
  readonly #secretNames = new Set<string>();
  readonly #searched = new WeakSet<readonly Member[]>();
  readonly #waiting = new Map<Form, readonly Edit[]>();
  readonly #revision = new Revision();

  constructor(form: Form, isSecret: (field: Field) => boolean) {
    this.#form = form;
    this.#isSecret = isSecret;
  }

  /** Observable. */
  take(): Edit[] {
    this.#revision.track();
    this.#noteSecrets();
    return this.#editsOf(this.#form);
  }

  /** The names of the edits that have no field. A row that has no fields at all is still being made. Observable. */
  get waiting(): string[] {
    this.#revision.track();
    const made = [...this.#waiting].filter(([form]) => form === this.#form || form.ownMembers.length);
    return made.flatMap(([, edits]) => edits.map(({ name }) => name));
  }

  /** Whether the form holds all these edits already. Observable. */
  has(edits: readonly Edit[]): boolean {
    return this.#pair(this.#form, edits).every(({ edit, slot }) => slot && this.#holds(slot, edit));
  }

  /** The labels of the fields that have changed since these edits were made, on the server or here. Observable. */
  conflicts(edits: readonly Edit[]): string[] {
    return this.#pair(this.#form, edits).flatMap(({ edit, slot }) =>
      slot && !this.#holds(slot, edit) && this.#hasChanged(slot, edit) ? labelOf(slot) : [],
    );
  }

  restore(edits: readonly Edit[]): void {
    batch(() => this.#apply(this.#form, edits));
  }

  /** Gives the waiting edits to the fields that have come, and returns the `conflicts` among them. */
  deliver(): string[] {
    return untracked(() =>
      batch(() => {
        const conflicts = this.conflicts(this.#waiting.get(this.#form) ?? []);
        for (const [form, edits] of [...this.#waiting]) {
          if (this.#pair(form, edits).some(({ slot }) => slot)) this.#apply(form, edits);
        }
        return conflicts;
      }),
    );
  }

  dropWaiting(): void {
    this.#waiting.clear();
    this.#revision.bump();
  }

  #noteSecrets(): void {
    const { members } = this.#form;
    if (this.#searched.has(members)) return;
    this.#searched.add(members);
    for (const { name, field } of members) {
      if (field instanceof Branch || !this.#isSecret(field)) continue;
      if (name) this.#secretNames.add(propertyOf(name));
    }
  }

  /** Those of some names, so that a keystroke in a large form does not pay for all. */
  #slotsOf(members: readonly Member[], wanted: readonly { name: string }[]): Map<string, Slot> {
    const names = new Set(wanted.map(({ name }) => name));
    const slots = new Map<string, Slot>();
    for (const { name, field, choice, holdsFiles } of members) {
      if (!name || !names.has(name) || holdsFiles || field.computation) continue;
      if (choice !== SELECTOR && this.#isSecret(field)) continue;
      let place: Place = choice ? { name, option: choice.item() } : { name };
      while (slots.has(keyOf(place))) place = { ...place, nth: (place.nth ?? 0) + 1 };
      slots.set(keyOf(place), { place, field });
    }
    return slots;
  }

  #pair(form: Form, edits: readonly Edit[]): { edit: Edit; slot?: Slot }[] {
    const slots = this.#slotsOf(membersOf(form), edits);
    return edits.map((edit) => {
      const slot = slots.get(keyOf(edit));
      return { edit, slot: slot?.field instanceof Rows === isList(edit) ? slot : undefined };
    });
  }

  #editsOf(form: Form): Edit[] {
    const members = membersOf(form);
    const edited = members.filter(({ field }) => field instanceof Rows || field.dirty);
    const edits = [...this.#slotsOf(members, edited).values()].flatMap((slot) => this.#editOf(slot) ?? []);
    return [...edits, ...(this.#waiting.get(form) ?? [])];
  }

  #editOf(slot: Slot): Edit | undefined {
    const { place, field } = slot;
    if (!(field instanceof Rows)) return editOfField(slot);
    if (this.#secretNames.has(propertyOf(place.name))) return undefined;
    const base = baseRowsOf(field);
    const indexes = new Map(base.map((row, index) => [row, index]));
    const rows = field.forms.map((row): RowEdit => {
      const edits = this.#editsOf(row);
      return indexes.has(row) ? { from: indexes.get(row), edits } : { item: this.#itemOf(row) ?? undefined, edits };
    });
    if (same(field.forms, base) && rows.every(({ edits }) => !edits.length)) return undefined;
    return { ...place, was: base.map((row) => this.#itemOf(row)), rows };
  }

  #itemOf(row: Form): unknown {
    return toJson(row.record, this.#secretNames);
  }

  #holds(slot: Slot, edit: Edit): boolean {
    const { field } = slot;
    if (isList(edit)) return areEqual(this.#editOf(slot), edit);
    return 'value' in edit ? field.parsed && areEqual(field.value, edit.value) : areEqual(field.raw, edit.raw);
  }

  #hasChanged(slot: Slot, edit: Edit): boolean {
    if (this.#editOf(slot)) return true;
    if (!isList(edit)) return !areEqual(slot.field.cleanReading.value, edit.was);
    // The blank rows of `min` come only when the list renders.
    const filled = (items: readonly unknown[]) => items.filter((item) => item !== null);
    return !areEqual(filled(baseRowsOf(slot.field as Rows).map((row) => this.#itemOf(row))), filled(edit.was));
  }

  #apply(form: Form, edits: readonly Edit[]): void {
    const given = new Set(edits.map(keyOf));
    const waiting = (this.#waiting.get(form) ?? []).filter((edit) => !given.has(keyOf(edit)));
    // The variants come first, since the other edits belong to their fields.
    for (const { edit, slot } of this.#pair(form, edits)) {
      if (slot?.place.option === SELECTOR.item() && !isList(edit)) retype(slot.field, edit);
    }
    for (const { edit, slot } of this.#pair(form, edits)) {
      if (!slot) waiting.push(edit);
      else if (isList(edit)) this.#applyRows(slot.field as Rows, edit);
      else retype(slot.field, edit);
    }
    if (waiting.length) this.#waiting.set(form, waiting);
    else this.#waiting.delete(form);
    this.#revision.bump();
  }

  /**
   * The server may have changed the list, so a row is found by its id, or else by its content, and never by its index.
   * One that is not found is made anew. A row with an id that the draft does not know has been added since, and stays.
   */
  #applyRows(list: Rows, { was, rows }: ListEdit): void {
    const unclaimed = baseRowsOf(list).map((row) => ({ row, item: this.#itemOf(row) }));
    const found = was.map((item) => {
      const id = idOf(item);
      const index = unclaimed.findIndex((other) => (id ? idOf(other.item) === id : areEqual(other.item, item)));
      return index < 0 ? undefined : unclaimed.splice(index, 1)[0]!.row;
    });
    const forms = rows.map(({ from = -1, item = was[from], edits }) => {
      const row = found[from] ?? list.createRow(item ?? undefined);
      found[from] = undefined;
      this.#apply(row, edits);
      return row;
    });
    list.raw = [...forms, ...unclaimed.filter(({ item }) => idOf(item)).map(({ row }) => row)];
  }
}
