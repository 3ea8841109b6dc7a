import type { ReactiveController } from 'lit';
import { Failure } from '../../core/failure.js';
import { lazy } from '../../core/lazy.js';
import type { Message } from '../../core/i18n/messages.js';
import { signal, untracked } from '../../core/signals.js';
import type { JsonDocument } from '../../remote/download.js';
import { httpMessages } from '../../remote/messages.js';
import { SourceController } from '../base/collection/source-controller.js';
import { hasHoles } from '../base/element/expressions/gives.js';
import { expressions } from '../base/element/visible-element.js';
import type { GForm } from './form.js';

const reader = lazy('record reader', () => import('../../remote/download.js'));

/** What the source needs of the form's surroundings. */
export interface SourceSurroundings {
  /** False while the form's dialog is closed. Observable. */
  isShown(): boolean;
  /** Asks whether the edits may be dropped. */
  askToDiscard(): Promise<boolean>;
  /** Takes the answer. If it throws, the load has failed. */
  receive(url: string, answer: JsonDocument): void;
}

/** A record to show: the one at an address, or with an empty address a new one. */
interface Target {
  readonly url: string;
  /** Each opening of the dialog and each `load` command starts afresh, even at the same address. */
  readonly opening: object;
}

/**
 * Loads a form's `src`.
 *
 * The form is always on one target, and `src` says which one it should be on. When the two differ, a form without edits
 * moves on at once. One with edits asks first; if the user keeps them, it stays until they are saved or reset.
 */
export class FormSource implements ReactiveController {
  readonly #host: GForm;
  readonly #around: SourceSurroundings;
  readonly #opening = signal<{ payload?: unknown }>({});
  readonly #loader: SourceController<{ url: string; answer: JsonDocument }>;
  #target?: Target;
  /** The target that the user has been asked about. */
  #questioned?: Target;
  #asking = false;

  constructor(host: GForm, around: SourceSurroundings) {
    this.#host = host;
    this.#around = around;
    // Added first, so that the loader finds the new target in the same update.
    host.addController(this);
    this.#loader = new SourceController(host, {
      url: () => this.#target?.url,
      load: async (url, { signal }) => {
        const { readDocument } = await reader.load().catch((cause: unknown) => {
          throw new Failure(httpMessages.unreachable(), { cause });
        });
        // An old copy of a record would be saved over the present one.
        return { url, answer: await readDocument(url, { signal, fresh: true }) };
      },
      receive: (loaded) => loaded && around.receive(loaded.url, loaded.answer),
    });
  }

  /** Observable. */
  get loading(): boolean {
    return this.#loader.loading || (this.#awaitsParser && this.#around.isShown());
  }

  /** Why the record is not there. Observable. */
  get error(): Message | string | undefined {
    return this.#loader.error;
  }

  /** Whether the form lacks its record, and so can be neither edited nor submitted. Observable. */
  get locked(): boolean {
    return this.loading || this.error !== undefined;
  }

  /** The address of the record that the form is on, if it has one. */
  get url(): string | undefined {
    return this.#target?.url || undefined;
  }

  /** The address that `src` gives now; `undefined` while it lacks a value. Observable. */
  get wantedUrl(): string | undefined {
    const host = this.#host;
    if (!this.#isTemplate) return host.src || undefined;
    return expressions.value?.fillUrl(host, host.src, { payload: this.#opening.value.payload });
  }

  /** Starts afresh, with a payload for `src` to read. */
  open(payload: unknown): void {
    this.#opening.value = { payload };
  }

  /** Loads the record again, after asking if there are edits. Rejects if it fails. */
  async reload(): Promise<void> {
    if (this.#host.form.dirty && !(await this.#around.askToDiscard())) {
      throw new DOMException('The edits were kept.', 'AbortError');
    }
    // The edits are discarded, and their draft with them.
    if (this.#host.form.dirty) this.#host.reset();
    await this.#loader.reloadOrThrow();
  }

  hostUpdate(): void {
    const host = this.#host;
    if (!host.src || !this.#around.isShown()) return this.#leave();
    if (!host.isConnected || this.#awaitsParser) return;
    const wanted = { url: this.wantedUrl ?? '', opening: this.#opening.value };
    if (isSameTarget(wanted, this.#target)) this.#questioned = undefined;
    else if (!this.#target || !host.form.dirty) untracked(() => this.#moveTo(wanted));
    else if (!host.form.submitting && !this.#asking && !isSameTarget(wanted, this.#questioned)) void this.#ask(wanted);
  }

  get #isTemplate(): boolean {
    return hasHoles(this.#host.src);
  }

  get #awaitsParser(): boolean {
    return this.#isTemplate && !expressions.value;
  }

  /** A dialog that opens next without a payload must not find that of its last opening. */
  #leave(): void {
    if (this.#target && this.#target.opening === this.#opening.peek()) this.open(undefined);
    this.#target = undefined;
  }

  #moveTo(target: Target): void {
    const { payload } = this.#opening.value;
    const isSameUrl = target.url === this.#target?.url;
    this.#target = target;
    // While a record is on its way the form is blank, so that nothing can take the last one for it.
    this.#host.form.loadNew(!target.url && typeof payload === 'object' ? payload : undefined);
    if (isSameUrl) void this.#loader.reload();
  }

  async #ask(wanted: Target): Promise<void> {
    this.#questioned = wanted;
    this.#asking = true;
    const discards = await this.#around.askToDiscard().catch(() => false);
    this.#asking = false;
    if (discards) this.#host.reset();
    this.#host.requestUpdate();
  }
}

function isSameTarget(a: Target, b: Target | undefined): boolean {
  return a.url === b?.url && a.opening === b.opening;
}
