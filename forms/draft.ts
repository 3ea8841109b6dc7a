import { computed, Revision, signal } from '../core/signals.js';
import { pathBinding } from './binding.js';
import { Branch } from './branch.js';
import type { Caches, Derived } from './caches.js';
import { asList, chosen } from './choices.js';
import type { Field } from './field.js';
import { leadsTo, SELF } from './names.js';
import type { BindingStrategy } from './types.js';

/** Makes a field a checkbox that may stand for one item of a list. */
export interface Choice {
  item(): string;
  /** It is a list even with no other box of its name, and none in the record. */
  readonly list: boolean;
}

export interface Member {
  /** Empty for a field that is validated, but is no part of the model. */
  readonly name: string;
  readonly field: Field;
  readonly choice?: Choice;
  /** Whether it is a field for files. */
  readonly holdsFiles?: boolean;
}

/** The fields of a submit, with the values that they had. */
export type Sent = readonly (Member & { readonly value: unknown })[];

/** The value of an inactive field counts too, unless it is bad. */
export const counts = ({ field }: Member): boolean => field.active || (field.passes && !field.validating);

/** A record, and the fields that edit it, in the order of their arrival. Reads are observable. */
export class Draft {
  readonly #binding: BindingStrategy;
  readonly #record = signal<unknown>();
  /** Whether a record, or the lack of one, has been loaded. */
  #loaded = false;
  readonly #members = new Set<Member>();
  readonly #byName = new Map<string, Member[]>();
  readonly #revision = new Revision();
  readonly #branches = signal<readonly (Member & { field: Branch })[]>([]);
  /** The names under which fields have had the record, so that one which leaves and returns keeps its edits. */
  #served = new WeakMap<Field, string>();

  readonly #all = computed(() => (this.#revision.track(), [...this.#members]));
  readonly #value = computed(() => this.#write(this.all.filter(counts), 'value'));
  readonly #output: Derived<unknown>;
  /** One signal for each name that is asked for, so that a rule runs again only when what it reads has changed. */
  readonly #parts = new Map<string, Derived<unknown>>();

  constructor(caches: Caches, binding: BindingStrategy = pathBinding) {
    this.#binding = binding;
    this.#output = caches.computed(() =>
      this.all.every(({ field }) => field.output === field.value)
        ? this.value
        : this.#write(this.all.filter(counts), 'output'),
    );
  }

  get all(): readonly Member[] {
    return this.#all.value;
  }

  /** What was last loaded or submitted. */
  get record(): unknown {
    return this.#record.value;
  }

  get namesArePaths(): boolean {
    return this.#binding === pathBinding;
  }

  /** The members that hold forms. */
  get branches(): readonly (Member & { field: Branch })[] {
    return this.#branches.value;
  }

  /** A copy of the record with the values of the fields. */
  get value(): unknown {
    return this.#value.value;
  }

  /** `value`, with what the fields' schemas have made of it. */
  get output(): unknown {
    return this.#output.value;
  }

  /** A part of `value`. */
  get(name: string): unknown {
    const part = this.#parts.get(name) ?? computed(() => this.#part(name));
    this.#parts.set(name, part);
    return part.value;
  }

  /** Brings the value and its parts up to date, so that they refer to no field that has left. */
  refresh(): void {
    for (const derived of [this.#value, ...this.#parts.values()]) void derived.value;
  }

  named(name: string): readonly Member[] {
    this.#revision.track();
    return this.#byName.get(name) ?? [];
  }

  /** Takes a field in, until the returned function is called. Throws for a name that should be a path and is none. */
  add(member: Member): () => void {
    const { name, field } = member;
    if (name && this.namesArePaths) pathBinding.read({}, name);
    const namesakes = this.named(name);
    this.#members.add(member);
    if (name) this.#byName.set(name, [...namesakes, member]);
    if (field instanceof Branch) this.#branches.value = [...this.branches, { name, field }];
    this.#revision.bump();

    if (this.#loaded) {
      const servedAs = this.#served.get(field);
      if (servedAs !== name && (servedAs === undefined || !field.dirty)) this.#serve(member);
      // The second box turns the first from a truth value into an item.
      if (namesakes.length === 1 && namesakes[0]!.choice && !namesakes[0]!.field.dirty) this.#serve(namesakes[0]!);
    }
    return () => {
      this.#members.delete(member);
      const rest = this.named(name).filter((other) => other !== member);
      if (rest.length) this.#byName.set(name, rest);
      else this.#byName.delete(name);
      if (field instanceof Branch) this.#branches.value = this.branches.filter((other) => other.field !== field);
      this.#revision.bump();
    };
  }

  load(record: unknown): void {
    this.#loaded = true;
    this.#record.value = record;
    this.#served = new WeakMap();
    for (const member of this.all) this.#serve(member);
  }

  /** Takes `record` as the one that the fields have, and leaves them alone. */
  accept(record: unknown): void {
    this.#loaded = true;
    this.#record.value = record;
    for (const { name, field } of this.all) this.#served.set(field, name);
  }

  #stored(name: string): unknown {
    const record = this.#record.value;
    return name && record !== undefined ? this.#binding.read(record, name) : undefined;
  }

  /** The state of each box, if the fields of this name make a list. */
  #boxes(name: string): Map<string, unknown> | undefined {
    const members = this.named(name).filter(({ choice }) => choice);
    const boxes = new Map(members.map(({ choice, field }) => [choice!.item(), field.value]));
    const isList = boxes.size > 1 || members[0]?.choice!.list || Array.isArray(this.#stored(name));
    return boxes.size && isList ? boxes : undefined;
  }

  #serve({ name, field, choice }: Member): void {
    const stored = this.#stored(name);
    this.#served.set(field, name);
    field.loaded = this.namesArePaths && this.record !== undefined ? { value: stored } : undefined;
    const isItem = choice && stored !== undefined && this.#boxes(name);
    field.load(isItem ? asList(stored).map(String).includes(choice.item()) : stored);
  }

  #write(members: readonly Member[], kind: 'value' | 'output'): unknown {
    const values = new Map<string, unknown>();
    // The record itself comes first, and a list before a field that is bound to one of its items.
    const rankOf = ({ name, field }: Member) => +(name === SELF) + +(field instanceof Branch);
    const ordered = this.branches.length ? members.toSorted((a, b) => rankOf(b) - rankOf(a)) : members;
    const lists = new Set<string>();
    for (const { name, field, choice } of ordered) {
      if (!name || lists.has(name)) continue;
      const boxes = choice && this.#boxes(name);
      if (boxes) lists.add(name);
      values.set(name, boxes ? chosen(this.#stored(name), boxes) : field[kind]);
    }
    return this.#binding.write(this.#record.value, [...values]);
  }

  #part(name: string): unknown {
    const own = this.named(name).at(-1);
    if (own && !own.choice) return own.field.value;
    const related = this.all.filter(
      (member) => member.name && (leadsTo(name, member.name) || leadsTo(member.name, name)),
    );
    return related.length ? this.#binding.read(this.#write(related, 'value'), name) : this.#stored(name);
  }
}
