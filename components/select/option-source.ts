import type { ReactiveController, ReactiveElement } from 'lit';
import { lazy } from '../../core/lazy.js';
import { computed, Revision } from '../../core/signals.js';
import { OptionList, type OptionKeys } from '../../data/options/option-list.js';
import type { OptionLoader, OptionQuery } from '../../data/options/option-query.js';
import { reportMistake } from '../base/mistakes.js';
import { readOption } from './option.js';

const remote = lazy('option loader', () => import('./remote-options.js'));

export interface OptionHost extends ReactiveElement, OptionKeys {
  readonly options: readonly unknown[] | null;
  readonly src: string;
  readonly loadOptions?: OptionLoader | null;
}

/** The options of a field: those that it loads, or else its `options`, or else its children. All is observable. */
export class OptionSource implements ReactiveController {
  readonly #host: OptionHost;
  readonly #revision = new Revision();
  #observer?: MutationObserver;
  #query?: OptionQuery;
  #asked?: OptionLoader;

  readonly #children = computed(() => {
    this.#revision.track();
    return [...this.#host.querySelectorAll(':is(g-option, g-radio, option):not([hidden])')].map(readOption);
  });

  readonly #items = computed(() => {
    this.#revision.track();
    return this.query ? this.query.state.items : this.#host.options;
  });

  readonly #list = computed(() => {
    this.#revision.track();
    try {
      return this.#items.value ? OptionList.from(this.#items.value, this.#host) : new OptionList(this.#children.value);
    } catch (error) {
      reportMistake(this.#host, error);
      return new OptionList();
    }
  });

  constructor(host: OptionHost) {
    this.#host = host;
    host.addController(this);
  }

  get list(): OptionList {
    return this.#list.value;
  }

  /** The values of the children that are marked `selected`. */
  get preselected(): unknown[] {
    return this.#children.value.filter(({ selected }) => selected).map(({ value }) => value);
  }

  /** For a field with `src` or `loadOptions`, once the code for that has loaded. */
  get query(): OptionQuery | undefined {
    this.#revision.track();
    const module = (this.#host.src || this.#host.loadOptions) && remote.value;
    return module ? (this.#query ??= new module.OptionQuery()) : undefined;
  }

  /** Loads the options for a text, or all of them. After a failure, it tries again. */
  ask(text = '', delay = 0): void {
    const load = this.#loader;
    if (load) this.#query!.ask(load, text, delay);
  }

  /** For each update: loads all options if their address is new, and leaves a failure as it is. */
  askOnce(): void {
    const load = this.#host.isConnected ? this.#loader : undefined;
    if (load !== this.#asked) this.ask();
    this.#asked = load;
  }

  get #loader(): OptionLoader | undefined {
    return this.query && (this.#host.loadOptions ?? remote.value!.loaderFor(this.#host, this.#host.src));
  }

  invalidate(): void {
    this.#revision.bump();
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.invalidate());
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['hidden', 'value', 'label', 'disabled', 'selected', 'checked'],
    });
    this.invalidate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#query?.stop();
    this.#asked = undefined;
  }
}
