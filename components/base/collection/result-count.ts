import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../../core/i18n/messages.js';
import { signal } from '../../../core/signals.js';

const messages = defineMessages('collection', {
  results: 'Results: {total}',
  resultsOrMore: 'Results: {total} or more',
});

/**
 * The count follows the items by this much. A search that is still being typed is then not counted aloud, and Orca,
 * which drops what is said while many rows change, has caught up.
 */
const PAUSE_MS = 500;

export interface Results {
  /** What filters the items, as a text that changes when that does. */
  criteria(): string;
  /** How many items match. Observable. */
  count(): number;
  hasMore?(): boolean;
}

/** Tells a screen reader how many items a new filter leaves, once they are there. An empty view speaks for itself. */
export class ResultCount implements ReactiveController {
  readonly #host: ReactiveElement & { readonly settled: Promise<void> };
  readonly #results: Results;
  readonly #announced = signal(0);
  #criteria?: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement & { readonly settled: Promise<void> }, results: Results) {
    this.#host = host;
    this.#results = results;
    host.addController(this);
  }

  hostUpdated(): void {
    const before = this.#criteria;
    this.#criteria = this.#results.criteria();
    if (before === undefined || before === this.#criteria) return;
    this.#announced.value = 0;
    clearTimeout(this.#timer);
    void this.#announce(this.#criteria);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  /** The text goes once the items have changed in another way, since it is then out of date. */
  render(hasFailed: boolean): TemplateResult {
    const count = this.#announced.value;
    const isTrue = count > 0 && !hasFailed && count === this.#results.count();
    const message = this.#results.hasMore?.() ? messages.resultsOrMore : messages.results;
    return html`<div class="visually-hidden" aria-live="polite">
      ${isTrue ? translate(message({ total: count }), localeOf(this.#host)) : nothing}
    </div>`;
  }

  async #announce(criteria: string): Promise<void> {
    await this.#host.settled;
    if (criteria !== this.#criteria) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#announced.value = this.#results.count();
    }, PAUSE_MS);
  }
}
