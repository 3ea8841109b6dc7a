import type { Context } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import { batch, signal } from '../../core/signals.js';

const connected = new Set<{ readonly context: unknown; request(): void }>();
const changed = new Set<unknown>();

/** Has every consumer of `context` ask again. Calls within one task are answered together. */
export function providersChanged(context: unknown): void {
  if (!changed.size) {
    queueMicrotask(() => {
      const consumers = [...connected].filter((consumer) => changed.has(consumer.context));
      changed.clear();
      batch(() => consumers.forEach((consumer) => consumer.request()));
    });
  }
  changed.add(context);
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
    // Capturing, because an outer provider stops the announcement of an inner one.
    if (!connected.size) addEventListener('context-provider', onProvider, true);
    connected.add(this);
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
