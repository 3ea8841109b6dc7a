import { css, type PropertyValues } from 'lit';
import { page } from '../../actions/page.js';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { translate, type Message } from '../../core/i18n/messages.js';
import { moment, noteListsAsked } from '../../core/moments.js';
import { signal, untracked } from '../../core/signals.js';
import { readDocument } from '../../remote/download.js';
import { BaseElement } from '../base/element/base-element.js';
import { SourceController } from '../base/collection/source-controller.js';
import { statusMessages } from '../base/collection/collection-status.js';
import { commands, type Commands } from '../base/element/commands.js';
import { property } from '../base/element/property.js';
import { publishState } from '../base/element/state.js';
import { watch } from '../base/element/watch.js';
import { refreshInSight } from './refresh.js';

function checkRefresh(seconds: number): void {
  if (!(seconds >= 0 && seconds <= 86_400)) throw new UsageError('"refresh" must be a number of seconds, up to a day.');
}

/** What a `<g-data>` publishes to expressions. Each member is observable. */
export interface DataState {
  /** The answer; `null` until there is one for the present address. */
  readonly value: unknown;
  readonly loading: boolean;
  /** Why the last load failed, in the element's language; `null` if it did not. */
  readonly error: string | null;
}

/**
 * Holds the JSON at an address, for expressions to read. It shows nothing itself. A failure gives a toast, unless
 * something on the page reads its `error`.
 *
 * Its state, for expressions: `value`, `loading`, `error`. Its commands: `reload`.
 *
 * @tag g-data
 * @example
 * <g-data id="stats" src="/api/stats/" refresh="30"></g-data>
 * <g-text bind="stats.value.revenue" transform="currency:EUR"></g-text>
 */
export class GData extends BaseElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The URL of the JSON. `{…}` inserts an expression; it loads again when that changes. */
  @property() src = '';

  /** Asks again after this many seconds, while the part of the page that holds it is in sight; 0 for never. */
  @property({ type: Number, check: checkRefresh }) refresh = 0;

  /** What expressions can read. */
  readonly state: DataState = publishState({
    value: () => this.#value.value,
    loading: () => this.#source.loading,
    error: () => this.#readError(),
  });

  readonly #value = signal<unknown>(null);
  readonly #refresh = signal(0);
  #address?: string;
  /** Whether the user has had a chance to learn that it fails. It stays true until a load succeeds. */
  #failureIsKnown = false;

  readonly #source = new SourceController(this, {
    load: async (url, context) => {
      // The old answer is about something else, and an action must not take it for the new one.
      if (url !== this.#address) this.#receive(null);
      this.#address = url;
      const when = moment();
      const answer = await readDocument(url, context);
      noteListsAsked(answer.value, when);
      return answer;
    },
    receive: (answer) => this.#receive(answer?.value ?? null),
  });

  constructor() {
    super();
    const source = this.#source;
    watch(this, () => {
      const { error } = source;
      if (!error) return undefined;
      // Whatever shows the error has rendered by then.
      const timer = setTimeout(() => this.#announce(error));
      return () => clearTimeout(timer);
    });
    watch(this, () => {
      const seconds = this.#refresh.value;
      return seconds && !source.loading ? refreshInSight(this, seconds, () => source.reload()) : undefined;
    });
  }

  /** @internal */
  get [commands](): Commands {
    return {
      reload: async () => {
        try {
          await this.#source.reloadOrThrow();
        } catch (error) {
          // The action fails, and has a toast of its own.
          this.#failureIsKnown = true;
          throw error;
        }
      },
    };
  }

  /** Loads again, and resolves when that has ended. The value stays meanwhile, and also if it fails. */
  reload(): Promise<void> {
    return this.#source.reload();
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('refresh')) this.#refresh.value = this.refresh;
  }

  #receive(value: unknown): void {
    this.#value.value = value;
    this.#failureIsKnown = false;
  }

  #readError(): string | null {
    const { error } = this.#source;
    if (!error) return null;
    this.#failureIsKnown = true;
    return translate(error, localeOf(this));
  }

  #announce(error: Message | string): void {
    if (this.#failureIsKnown) return;
    this.#failureIsKnown = true;
    // If the toast cannot be fetched either, the console has said so.
    untracked(() => page.presenter?.showFailure(statusMessages.failed(), error).catch(() => {}));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-data': GData;
  }
}
