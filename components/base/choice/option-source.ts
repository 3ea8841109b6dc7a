import type { ReactiveController } from 'lit';
import { lazy } from '../../../core/lazy.js';
import type { Message } from '../../../core/i18n/messages.js';
import { computed, Revision } from '../../../core/signals.js';
import { lacksLabel, OptionList, type Option } from '../../../data/options/option-list.js';
import type { OptionLoader, OptionQuery, PageLoader } from '../../../data/options/option-query.js';
import { reportMistake } from '../element/mistakes.js';
import { readOption } from './child-options.js';
import type { RemoteHost, RemoteOptions } from './remote-options.js';

export const remoteModule = lazy('option loader', () => import('./remote-options.js'));

export interface OptionHost extends RemoteHost {
  readonly options?: readonly unknown[] | null;
}

/** The options of a field: those that it loads, or else its `options`, or else its children. All is observable. */
export class OptionSource implements ReactiveController {
  readonly #host: OptionHost;
  readonly #revision = new Revision();
  #observer?: MutationObserver;
  #remoteOptions?: RemoteOptions;
  #asked?: OptionLoader | PageLoader;
  #kept = new OptionList();

  readonly #children = computed(() => {
    this.#revision.track();
    return [...this.#host.querySelectorAll(':is(g-option, g-radio, option):not([hidden], optgroup[hidden] > *)')].map(
      readOption,
    );
  });

  readonly #items = computed(() => {
    this.#revision.track();
    return this.query ? this.query.state.items : this.#host.options;
  });

  readonly #given = computed(() => {
    this.#revision.track();
    try {
      return this.#items.value ? OptionList.from(this.#items.value, this.#host) : new OptionList(this.#children.value);
    } catch (error) {
      reportMistake(this.#host, error);
      return new OptionList();
    }
  });

  readonly #list = computed(() => {
    const given = this.#given.value;
    const additions = this.remote?.additions.filter(({ value }) => !given.find(value));
    return additions?.length ? new OptionList([...given.options, ...additions]) : given;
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
    const remote = this.remote;
    return this.#host.src || this.#host.loadOptions ? remote?.query : undefined;
  }

  /** Why a value has no label. */
  get failure(): Message | undefined {
    return this.remote?.failure;
  }

  /** The option of a value: in the list, or else from an earlier one, or fetched. */
  find(value: unknown): Option | undefined {
    return this.list.find(value) ?? this.remote?.find(value) ?? this.#kept.find(value);
  }

  /** Whether the options that were given or loaded have a value. One that was only looked up does not count. */
  offers(value: unknown): boolean {
    return !!this.#given.value.find(value);
  }

  /** Whether the label of a value is unknown so far, and on its way. */
  awaits(value: unknown): boolean {
    const { src, filtering, loadOptions, itemSrc, loadOption, labelKey } = this.#host;
    if (!lacksLabel(value, labelKey) || this.find(value)) return false;
    if (itemSrc || loadOption) return !this.remote?.hasFailed(value);
    const loadsWholeList = !!src && filtering !== 'server' && !loadOptions;
    return loadsWholeList && (!this.query || !!this.query.state.pending);
  }

  /** For each update: fetches the options of the field's values, if no answer has shown them. */
  lookUp(values: () => readonly unknown[]): void {
    this.remote?.follow(this.#given.value, values);
  }

  /** Holds on to the labels of these values, which the next list may lack. */
  keep(values: readonly unknown[]): void {
    const options = values.flatMap((value) => this.find(value) ?? []);
    // The copies leave out the elements that the options were read from, so that those can be collected.
    this.#kept = new OptionList(options.map(({ value, label, icon }) => ({ value, label, icon })));
  }

  /** Loads the options for a text, or all of them. After a failure, it tries again. */
  ask(text = '', delay = 0): void {
    const load = this.#loader;
    if (load) this.query!.ask(load, text, delay);
  }

  /** For each update: loads all options if their address is new, and leaves a failure as it is. */
  askOnce(): void {
    const load = this.#host.isConnected ? this.#loader : undefined;
    if (load !== this.#asked) this.ask();
    this.#asked = load;
  }

  /** For a field that loads any options, once the code for that is there. */
  get remote(): RemoteOptions | undefined {
    this.#revision.track();
    const { src, loadOptions, itemSrc, loadOption } = this.#host;
    const module = (src || loadOptions || itemSrc || loadOption) && remoteModule.value;
    if (!module) return undefined;
    this.#remoteOptions ??= new module.RemoteOptions(this.#host);
    return this.#remoteOptions;
  }

  get #loader(): OptionLoader | PageLoader | undefined {
    return this.query && this.remote!.loader;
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
    this.#remoteOptions?.stop();
    this.#asked = undefined;
  }
}
