/** A form's record as a server has it: where it came from, and in which version. */
import { Failure } from '../../core/failure.js';
import { defineMessages } from '../../core/i18n/messages.js';
import { addressOf } from '../../remote/apis.js';
import type { JsonDocument } from '../../remote/download.js';
import { recordIn } from '../../remote/record-answer.js';
import type { Reply } from '../../remote/request.js';
import type { Form } from '../form.js';
import { leadsTo } from '../names.js';

const messages = defineMessages('record', {
  none: 'The answer holds no single record.',
  other: 'These changes belong to another record than the one that is chosen now.',
});

/** One spelling for an address, whether it ends in a slash or not. */
function resourceOf(url: string): { path: string; search: string } {
  const { origin, pathname, search } = addressOf(url);
  return { path: origin + pathname.replace(/\/$/, ''), search };
}

function isSame(a: string, b: string, { withQuery = false } = {}): boolean {
  const [first, second] = [resourceOf(a), resourceOf(b)];
  return first.path === second.path && (!withQuery || first.search === second.search);
}

export class StoredRecord {
  readonly #form: Form;
  /** What is known about the record of one load. Any other load makes it void. */
  #known?: { loads: number; url?: string; etag?: string; wasCreated?: boolean };

  constructor(form: Form) {
    this.#form = form;
  }

  /** Whether the form began with a new record, and has since saved it. */
  get wasCreated(): boolean {
    return !!this.#current?.wasCreated;
  }

  /** Loads the record in an answer into the form. Throws a `Failure` if it holds none. */
  load(url: string, { value, etag }: JsonDocument): void {
    const record = this.#recordIn(value);
    if (!record) throw new Failure(messages.none());
    this.#form.load(record);
    this.#known = { loads: this.#form.loads, url, etag };
  }

  /**
   * The `If-Match` for an update at `url`. `wanted` is the address that the form would show if it had no edits; it
   * throws a `Failure` rather than let these edits go there.
   */
  etagFor(url: string, wanted: string | undefined): string | undefined {
    const { url: source, etag } = this.#current ?? {};
    if (source && wanted && wanted !== source) {
      // Where two records share a path, as in `orders?id=eq.7`, the query tells them apart.
      if (isSame(url, wanted, { withQuery: isSame(source, wanted) })) throw new Failure(messages.other());
    }
    // The version of one address says nothing about another.
    return !source || isSame(url, source) ? etag : undefined;
  }

  /** After a create or an update has succeeded. The answer to an update counts only if it is the same record. */
  saved({ value, etag }: Reply, sent: unknown): void {
    const form = this.#form;
    const answer = this.#recordIn(value);
    const isSameRecord = answer?.id != null && answer.id === form.value.id;
    const wasCreated = form.isNew || this.wasCreated;
    if (form.isNew || isSameRecord) form.adopt({ ...(sent as object), ...answer });
    this.#known = { loads: form.loads, url: this.#current?.url, etag, wasCreated };
  }

  get #current() {
    return this.#known?.loads === this.#form.loads ? this.#known : undefined;
  }

  #recordIn(answer: unknown) {
    return recordIn(
      answer,
      this.#form.members.some(({ name }) => leadsTo('data', name)),
    );
  }
}
