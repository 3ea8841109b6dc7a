import type { ReactiveController, ReactiveElement } from 'lit';
import { reasonOf } from '../../../core/failure.js';
import type { Message } from '../../../core/i18n/messages.js';
import { NewestTask } from '../../../core/newest.js';
import { batch, signal, untracked } from '../../../core/signals.js';
import type { Commands } from '../element/commands.js';
import { hasHoles } from '../element/expressions/gives.js';
import { expressions } from '../element/visible-element.js';
import { isOnHiddenPage } from '../navigation/hidden-pages.js';

export interface SourceHost extends ReactiveElement {
  /** The URL to load. `{…}` inserts an expression. It has to be a reactive property. */
  src: string;
}

export interface LoadContext {
  readonly signal: AbortSignal;
  /** From 0 to 1; `null` while that is unknown. */
  readonly progress: (fraction: number | null) => void;
  /** True from the first reload on: the browser's cache may be out of date for any address of this source. */
  readonly fresh: boolean;
}

export interface SourceOptions<T> {
  /** Gives the address, for a host that does not simply follow its `src`. */
  url?(): string | undefined;
  /** Whether the address stands for something that cannot change, such as a file that the user has picked. */
  isFixed?(): boolean;
  load(url: string, context: LoadContext): Promise<T>;
  /** Takes the newest answer; or `undefined` once `src` is removed or lacks a value. If it throws, the load failed. */
  receive(answer: T | undefined): void;
}

/** The host's `src` with its expressions inserted; nothing while one of them lacks a value. Observable. */
export function filledSrcOf(host: SourceHost): string | undefined {
  return hasHoles(host.src) ? expressions.value?.fillUrl(host, host.src) : host.src;
}

/**
 * Loads the host's `src`, and again whenever that or a value in it changes. Only the newest answer counts. On a hidden
 * page it loads nothing, and it loads again when the page returns.
 */
export class SourceController<T> implements ReactiveController {
  readonly #host: SourceHost;
  readonly #options: SourceOptions<T>;
  readonly #task = new NewestTask();
  readonly #progress = signal<number>();
  readonly #failure = signal<{ cause: unknown }>();
  /** What was last asked for: empty for nothing, and `undefined` if that was interrupted. */
  #url: string | undefined = '';
  #fresh = false;

  /** `reload`, for the host's `[commands]`. Its action fails if the load does. */
  readonly commands: Commands = { reload: () => this.reloadOrThrow() };

  constructor(host: SourceHost, options: SourceOptions<T>) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** Observable. */
  get loading(): boolean {
    return this.#task.busy;
  }

  /** From 0 to 1, while a load knows how far it is. Observable. */
  get progress(): number | undefined {
    return this.#progress.value;
  }

  /** Why the last load failed. Observable. */
  get error(): Message | string | undefined {
    return this.#failure.value && reasonOf(this.#failure.value.cause);
  }

  /** Resolves when no load is pending, a load for a `src` that was only just set included. Never rejects. */
  get settled(): Promise<void> {
    return (async () => {
      if (hasHoles(this.#host.src)) await expressions.load().catch(() => {});
      this.hostUpdate();
      while (untracked(() => this.loading)) {
        await this.#task.done;
        this.hostUpdate();
      }
    })();
  }

  /** Loads again. What is shown stays until the answer is there, and also if there is none. */
  reload(): Promise<void> {
    this.#fresh = true;
    if (this.#url) this.#url = undefined;
    this.hostUpdate();
    return this.settled;
  }

  /** As `reload`, but it rejects if the load fails. */
  async reloadOrThrow(): Promise<void> {
    await this.reload();
    if (this.#failure.value) throw this.#failure.value.cause;
  }

  hostUpdate(): void {
    const host = this.#host;
    if (!host.isConnected) return;
    const url = (this.#options.url ? this.#options.url() : filledSrcOf(host)) ?? '';
    if (isOnHiddenPage(host) && !this.#options.isFixed?.()) return untracked(() => this.#rest());
    if (url === this.#url) return;
    this.#url = url;
    untracked(() =>
      batch(() => {
        this.#stop();
        this.#failure.value = undefined;
        if (url) this.#load(url);
        else this.#options.receive(undefined);
      }),
    );
  }

  hostDisconnected(): void {
    // A move keeps its request.
    queueMicrotask(() => {
      if (this.#host.isConnected || !this.loading) return;
      this.#url = undefined;
      this.#stop();
    });
  }

  #rest(): void {
    if (this.#url) this.#url = undefined;
    this.#stop();
    this.#failure.value = undefined;
  }

  #stop(): void {
    this.#task.abort();
    this.#progress.value = undefined;
  }

  #load(url: string): void {
    const load = (signal: AbortSignal) => {
      const progress = (fraction: number | null) => {
        if (!signal.aborted) this.#progress.value = fraction ?? undefined;
      };
      return this.#options.load(url, { signal, progress, fresh: this.#fresh });
    };
    this.#task.run(
      load,
      (answer) => {
        this.#progress.value = undefined;
        this.#options.receive(answer);
      },
      (cause) => {
        this.#progress.value = undefined;
        this.#failure.value = { cause };
      },
    );
  }
}
