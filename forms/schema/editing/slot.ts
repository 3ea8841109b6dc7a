import { batch, signal, untracked } from '../../../core/signals.js';
import { isObject } from '../../../remote/json.js';
import { Branch } from '../../branch.js';
import { Field } from '../../field.js';
import { Form } from '../../form.js';
import { SELF } from '../../names.js';
import { NONE } from '../../pipeline.js';
import { allOf, Outline } from '../outline.js';
import type { GroupPlan, RowsPlan, VariantsPlan } from '../plan.js';
import { accepts } from '../schema.js';
import { closestBranch } from './closest.js';

export interface Entry {
  readonly key?: string;
  readonly value?: unknown;
}

/** The entries in the form of a map. */
export const entriesIn = ({ value }: Form): readonly Entry[] => (Array.isArray(value) ? value : NONE);

/**
 * The field for an object, a map or a value with variants, which forms of its own edit. Each variant has one, and keeps
 * it while another is chosen, so that nothing typed is lost. Having no control, a slot never shows a message.
 */
export class Slot extends Branch {
  readonly plan: GroupPlan | RowsPlan | VariantsPlan;
  readonly #forms = new Map<number, Form>();
  /** The form that holds the record's value; none if that is missing. */
  readonly #clean = signal<readonly Form[]>(NONE);
  readonly #startsChosen: boolean;
  #stored: unknown;

  /** With `startsChosen`, the first variant is chosen while there is no value. */
  constructor(plan: Slot['plan'], { startsChosen = false } = {}) {
    let held: readonly Form[] = NONE;
    super({
      read: () => held,
      write: (raw) => (held = raw as Form[]),
      subscribe: () => () => {},
      editable: () => false,
    });
    this.plan = plan;
    this.#startsChosen = startsChosen;
    const parse = (raw: unknown) => ({ value: this.#valueIn((raw as Form[])[0]) });
    this.configure({ transformer: { parse, format: () => this.#clean.value } });
    if (plan.kind === 'variants') this.selector = this.#createSelector(plan);
    this.load(undefined);
  }

  /** The index of the chosen variant, or -1. Observable. */
  get chosen(): number {
    const [form] = this.forms;
    return [...this.#forms].find(([, own]) => own === form)?.[0] ?? -1;
  }

  /** As an edit by the user. */
  choose(index: number): void {
    this.selector!.raw = index;
    this.owner.peek()?.notify('change', this);
  }

  stepTo(): string {
    return SELF;
  }

  override load(value: unknown): void {
    untracked(() =>
      batch(() => {
        this.#stored = value;
        const index = this.#indexFor(value);
        this.#clean.value = index < 0 ? NONE : [this.#formOf(index)];
        this.#clean.value[0]?.start(this.#recordFor(value));
        this.selector?.markSaved(index);
        super.load(value ?? null);
      }),
    );
  }

  override reset(): void {
    untracked(() =>
      batch(() => {
        const [shown] = this.forms;
        super.reset();
        this.selector?.reset();
        // The fields of a variant that is not shown have left its form, and a reset would not reach them.
        for (const [index, form] of this.#forms) {
          if (form !== this.forms[0]) form.loadNew(this.#carriedTo(index));
          else if (form !== shown) form.start(this.#recordFor(this.#stored));
        }
      }),
    );
  }

  override markSaved(value: unknown): void {
    // Otherwise the user has edited it since it was sent, and may have chosen another variant.
    if (value === this.value) {
      this.#clean.value = this.forms;
      this.selector?.markSaved(this.chosen);
    }
    this.#stored = value;
    super.markSaved(value);
  }

  #createSelector({ variants, label }: VariantsPlan): Field {
    const write = (index: unknown) => {
      if (index !== this.chosen) this.raw = variants[index as number] ? [this.#formOf(index as number)] : NONE;
    };
    const handler = { read: () => this.chosen, write, subscribe: () => () => {} };
    return new Field<unknown, unknown>(handler, { label: typeof label === 'string' ? label : undefined });
  }

  #valueIn(form: Form | undefined): unknown {
    if (!form || this.plan.kind !== 'map') return form ? form.value : null;
    return Object.fromEntries(entriesIn(form).map(({ key, value }) => [key ?? '', value]));
  }

  #recordFor(value: unknown): unknown {
    if (this.plan.kind === 'variants') return value ?? undefined;
    if (!isObject(value)) return undefined;
    return this.plan.kind === 'map' ? Object.entries(value).map(([key, value]) => ({ key, value })) : value;
  }

  #indexFor(value: unknown): number {
    if (this.plan.kind !== 'variants') return 0;
    if (value == null) return this.#startsChosen ? 0 : -1;
    const branches = this.plan.variants.map(({ schema }) => schema);
    return branches.length === 1 ? (isObject(value) ? 0 : -1) : closestBranch(branches, value);
  }

  #formOf(index: number): Form {
    if (!this.#forms.has(index)) {
      const form = new Form();
      form.holder.value = this;
      form.loadNew(this.#carriedTo(index));
      this.#forms.set(index, form);
    }
    return this.#forms.get(index)!;
  }

  /** What another variant starts with: the stored object, without what only the stored variant can hold. */
  #carriedTo(index: number): object | undefined {
    const { plan } = this;
    const stored = this.#stored;
    if (plan.kind !== 'variants' || !isObject(stored)) return undefined;
    if (plan.variants[index]!.plan().kind !== 'group') return undefined;
    const [from, to] = [this.#indexFor(stored), index].map(
      (at) => new Outline(plan.variants[at]?.schema ?? {}).properties,
    );
    const fits = ([key, value]: [string, unknown]) =>
      to!.has(key) ? accepts(allOf(to!.get(key)!), value) : !from!.has(key);
    return Object.fromEntries(Object.entries(stored).filter(fits));
  }
}
