import { ContextProvider, type Context } from '@lit/context';
import type { ReactiveElement } from 'lit';
import { providersChanged } from './context.js';

/** Lit's provider, which also has consumers ask again when it leaves, or when slots move them in or out of it. */
export class Provider<T> extends ContextProvider<Context<unknown, T>> {
  readonly #context: Context<unknown, T>;

  constructor(host: ReactiveElement, context: Context<unknown, T>, initialValue: T) {
    super(host, { context, initialValue });
    this.#context = context;
    host.addEventListener('slotchange', () => providersChanged(context));
  }

  hostDisconnected(): void {
    providersChanged(this.#context);
  }
}
