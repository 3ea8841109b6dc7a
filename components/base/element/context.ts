import type { Context } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import { batch, signal } from '../../../core/signals.js';
import { listenInEveryWindow } from '../../../core/windows.js';

/**
 * A provider that arrives, moves or leaves may change what any consumer should get, so they all ask again. A counter
 * serves as a clock, to spare those that connected after the change. This map has the time at which each connected.
 */
const connected = new Map<{ readonly context: unknown; request(): void }, number>();
/** By context, the time at which its providers last changed. */
const changed = new Map<unknown, number>();
let clock = 0;

/** Has every consumer of `context` ask again; one that comes later asks anyway. Calls within one task are answered together. */
export function providersChanged(context: unknown): void {
  if (!changed.size) {
    queueMicrotask(() => {
      const stale = [...connected].filter(([{ context }, since]) => since < changed.get(context)!);
      changed.clear();
      batch(() => stale.forEach(([consumer]) => consumer.request()));
    });
  }
  clock++;
  changed.set(context, clock);
}

const onProvider = (event: Event) => providersChanged((event as Event & { context: unknown }).context);

/** Follows the nearest provider of a context, whichever of the two arrives, moves or is defined first. */
export class Consumer<T> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #value = signal<T>();
  #unsubscribe?: () => void;
  #answered = false;

  constructor(
    host: ReactiveElement,
    readonly context: Context<unknown, T>,
  ) {
    this.#host = host;
    host.addController(this);
  }

  /** `undefined` with no provider, and while the host is detached. Observable. */
  get value(): T | undefined {
    return this.#value.value;
  }

  hostConnected(): void {
    // It listens while capturing, because an outer provider stops the announcement of an inner one.
    if (!connected.size) listenInEveryWindow('context-provider', onProvider, true);
    connected.set(this, clock);
    this.request();
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.#receive();
  }

  request(): void {
    this.#answered = false;
    const request = { context: this.context, contextTarget: this.#host, callback: this.#receive, subscribe: true };
    this.#host.dispatchEvent(Object.assign(new Event('context-request', { bubbles: true, composed: true }), request));
    if (!this.#answered) this.#receive();
  }

  readonly #receive = (value?: T, unsubscribe?: () => void): void => {
    this.#answered = true;
    if (unsubscribe !== this.#unsubscribe) this.#unsubscribe?.();
    this.#unsubscribe = unsubscribe;
    this.#value.value = value;
  };
}
