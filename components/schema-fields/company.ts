import { batch, computed, signal } from '../../core/signals.js';
import type { Field } from '../../forms/field.js';
import type { Form } from '../../forms/form.js';
import { formRule, type Contract } from '../../forms/schema/editing/rules.js';
import { Gate, pending } from './gate.js';

/** One `<g-schema-fields>`, as the others in its form see it. */
export interface Partner extends Contract {
  /** Whether it has `only`. Observable. */
  readonly namesItsFields: boolean;
  /** Whether it would make the field of a property. Observable. */
  offers(key: string): boolean;
}

const companies = new WeakMap<Form, Company>();

/** All `<g-schema-fields>` of one form. They share out its properties, and give it one rule. */
export class Company {
  /** The fields that they have made. */
  readonly made = new WeakSet<Field>();

  readonly #form: Form;
  readonly #partners = signal<readonly Partner[]>([]);
  /** As one text, so that it counts as changed only if a name has. */
  readonly #written = computed(() =>
    JSON.stringify(
      this.#form.members.filter(({ name, field }) => name && !this.made.has(field)).map(({ name }) => name),
    ),
  );
  readonly #writtenNames = computed(() => JSON.parse(this.#written.value) as string[]);
  #isResting = false;

  private constructor(form: Form) {
    this.#form = form;
  }

  static of(form: Form): Company {
    if (!companies.has(form)) companies.set(form, new Company(form));
    return companies.get(form)!;
  }

  /** The names of the fields that the page has written itself. Observable. */
  get writtenNames(): readonly string[] {
    return this.#writtenNames.value;
  }

  /** Takes a partner in, until the returned function is called. */
  add(partner: Partner): () => void {
    const set = (partners: readonly Partner[]) => {
      this.rest();
      this.#partners.value = partners;
    };
    set([...this.#partners.peek(), partner]);
    return () => set(this.#partners.peek().filter((other) => other !== partner));
  }

  /** The first partner that names a property makes its field, or else the first that offers it. Observable. */
  makerOf(key: string): Partner | undefined {
    const offering = this.#partners.value.filter((partner) => partner.offers(key));
    return offering.find(({ namesItsFields }) => namesItsFields) ?? offering[0];
  }

  /**
   * Call it before fields come or go. The rule rests until they have all arrived, or it would check the whole record for
   * each of them. A submit waits for that.
   */
  rest(): void {
    if (this.#isResting) return;
    const form = this.#form;
    this.#isResting = true;
    const open = form.attach('', new Gate(pending));
    form.schemaRule.value = undefined;
    queueMicrotask(() =>
      batch(() => {
        const partners = this.#partners.value;
        this.#isResting = false;
        if (partners.length) form.schemaRule.value = formRule(form, partners);
        open();
      }),
    );
  }
}
