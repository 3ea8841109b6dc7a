import { batch, signal, untracked } from '../../core/signals.js';
import type { Field } from '../field.js';
import type { Form } from '../form.js';
import { FormEdits } from './edits.js';
import type { DraftData, Edit, RecordName } from './format.js';
import { hashOf, idOf, isSameRecord } from './record-name.js';
import { draftsOf, newItem, readDraft, removeDraft, removeExpired, writeDraft, type StoredDraft } from './store.js';

export interface KeeperOptions {
  readonly key: string;
  /** The address that the record came from. */
  readonly src?: string;
  /** Whether what a field holds must never be stored. */
  isSecret(field: Field): boolean;
}

export interface Offer {
  readonly savedAt: number;
  /** The labels of the fields whose present values a restore may replace. */
  readonly conflicts: readonly string[];
}

/**
 * Keeps the edits of the one record that a form has loaded, and offers those that others have left for it.
 *
 * It writes one item, which is its own, and goes when the edits are submitted, reset or undone. When the form moves on to
 * another record, the item stays for a later keeper to offer. The draft of another goes only when the user restores or
 * discards it, or the form has caught up with it. If its tab is still open, that tab writes it again.
 */
export class DraftKeeper {
  readonly #form: Form;
  readonly #options: KeeperOptions;
  readonly #edits: FormEdits;
  readonly #loads: number;
  readonly #hash?: string;
  readonly #item: string;
  readonly #others = signal<readonly StoredDraft[]>([]);
  /** The time of each draft that has been dealt with. It is offered again only after another edit. */
  readonly #handled = new Map<string, number>();
  readonly #failed = signal(false);
  readonly #replaced = signal<readonly string[]>([]);
  /** Restored drafts, which stay until their edits are safe in the own item, or are no longer needed. */
  readonly #restored: StoredDraft[] = [];
  #restarts: number;
  /** What the own item should hold. */
  #data?: DraftData;
  /** The edits that were last seen, as JSON. */
  #seen?: string = '[]';

  constructor(form: Form, options: KeeperOptions) {
    this.#form = form;
    this.#options = options;
    this.#edits = new FormEdits(form, options.isSecret);
    this.#loads = form.loads;
    this.#restarts = form.restarts.peek();
    this.#hash = options.src || (!form.isNew && idOf(form.record)) ? undefined : hashOf(form.record);
    this.#item = newItem(options.key);
    removeExpired();
    this.refresh();
  }

  /** The newest draft that would change the form. Observable. */
  get offer(): Offer | undefined {
    const draft = this.#offered;
    return draft && { savedAt: draft.savedAt, conflicts: this.#edits.conflicts(draft.edits) };
  }

  /** Whether the storage has refused the present edits. Observable. */
  get failed(): boolean {
    return this.#failed.value;
  }

  /** The labels of fields that came only after a restore, and whose newer values it has replaced. Observable. */
  get replaced(): readonly string[] {
    return this.#replaced.value;
  }

  /** The names of restored edits whose fields have not come. Observable. */
  get waiting(): readonly string[] {
    return this.#edits.waiting;
  }

  /** Whether it is still the keeper for a form and a key. */
  serves(form: Form, key: string | undefined): boolean {
    return form === this.#form && form.loads === this.#loads && key === this.#options.key;
  }

  /** Drops the draft if the form has been reset. Call it before another record is loaded. Observable. */
  followResets(): void {
    const restarts = this.#form.restarts.value;
    if (restarts === this.#restarts || this.#form.loads !== this.#loads) return;
    this.#restarts = restarts;
    this.#seen = '[]';
    this.#edits.dropWaiting();
    this.#clear();
  }

  /** Stores the edits if they have changed; with `areSent`, the form counts as having none. Observable. */
  save(areSent = false): void {
    const replaced = this.#edits.deliver();
    const edits = this.#edits.take();
    untracked(() => {
      if (replaced.length) this.#replaced.value = [...this.replaced, ...replaced];
      this.#store(areSent ? [] : edits);
      if (this.#data ? !this.failed : !this.#form.dirty) this.#dropOutdated();
    });
  }

  /** Call it when a submit starts, and the returned function after its success. The form may be gone by then. */
  noteSubmit(): () => void {
    const seen = this.#seen;
    return () => {
      this.#edits.dropWaiting();
      if (seen === this.#seen) this.#clear();
    };
  }

  /** Call it when the form moves on. A new record that the application has saved and loaded back needs no draft. */
  leave(): void {
    const data = this.#data;
    const isLoadedBack =
      data && !data.record.id && !data.record.src && !this.#form.dirty && this.#edits.has(data.edits);
    if (isLoadedBack) this.#clear();
  }

  /** Reads the storage again, after another tab has changed it. */
  refresh(): void {
    if (this.#data && (this.#failed.peek() || !readDraft(this.#item))) this.#write();
    this.#others.value = draftsOf(this.#options.key).filter(
      ({ item, savedAt }) => item !== this.#item && this.#handled.get(item) !== savedAt,
    );
  }

  restore(): void {
    const draft = this.#offered;
    if (!draft) return;
    batch(() => {
      this.#dismiss(draft);
      this.#restored.push(draft);
      this.#seen = undefined;
      this.#edits.restore(draft.edits);
    });
  }

  discard(): void {
    const draft = this.#offered;
    if (draft) this.#remove(draft);
  }

  /** Its id may come later, with the answer to a create. */
  get #record(): RecordName {
    const { src } = this.#options;
    const id = this.#form.isNew ? undefined : idOf(this.#form.record);
    return { id, src, hash: id ? undefined : this.#hash };
  }

  get #forRecord(): StoredDraft[] {
    return this.#others.value.filter(({ record }) => isSameRecord(record, this.#record));
  }

  get #offered(): StoredDraft | undefined {
    return this.#forRecord.find(({ edits }) => !this.#edits.has(edits));
  }

  #store(edits: readonly Edit[]): void {
    const seen = JSON.stringify(edits);
    const record = this.#record;
    if (seen === this.#seen && (!this.#data || this.#data.record.id === record.id)) return;
    this.#seen = seen;
    if (!edits.length) return this.#clear();
    this.#data = { record, savedAt: Date.now(), edits };
    this.#write();
  }

  #write(): void {
    const isWritten = writeDraft(this.#item, this.#data!);
    this.#failed.value = !isWritten;
    if (isWritten) this.#removeRestored();
  }

  #clear(): void {
    untracked(() => {
      this.#data = undefined;
      this.#failed.value = false;
      if (this.replaced.length) this.#replaced.value = [];
      removeDraft(this.#item);
      this.#removeRestored();
    });
  }

  /** The record or the own item holds all that these drafts do, as after a crash between a submit and its answer. */
  #dropOutdated(): void {
    for (const draft of this.#forRecord) if (this.#edits.has(draft.edits)) this.#remove(draft);
  }

  #removeRestored(): void {
    for (const draft of this.#restored.splice(0)) this.#remove(draft);
  }

  #dismiss({ item, savedAt }: StoredDraft): void {
    this.#handled.set(item, savedAt);
    this.#others.value = this.#others.peek().filter((other) => other.item !== item || other.savedAt !== savedAt);
  }

  /** What its tab has written since stays. */
  #remove(draft: StoredDraft): void {
    this.#dismiss(draft);
    if (readDraft(draft.item)?.savedAt === draft.savedAt) removeDraft(draft.item);
  }
}
