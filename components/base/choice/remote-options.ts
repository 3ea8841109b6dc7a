import type { ReactiveElement } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { defineMessages, type Message } from '../../../core/i18n/messages.js';
import { computed, signal, untracked } from '../../../core/signals.js';
import { keyOf, lacksLabel, type Option, type OptionList } from '../../../data/options/option-list.js';
import { OptionLookup, type FetchOption, type SingleOptionLoader } from '../../../data/options/option-lookup.js';
import { OptionQuery, type OptionLoader, type PageLoader } from '../../../data/options/option-query.js';
import { optionAt, optionFor, searchAt, wholeListAt, type ListKeys } from '../../../data/options/server-options.js';
import { settingsOf } from '../../../data/reading/settings.js';
import { hasHoles } from '../element/expressions/gives.js';
import { reportMistake } from '../element/mistakes.js';
import { expressions } from '../element/visible-element.js';
import { isOnHiddenPage } from '../navigation/hidden-pages.js';

const messages = defineMessages('choice', { noLabel: 'The name for this value could not be loaded. {reason}' });

/** How many values of one field are looked up. */
const MAX_LOOKUPS = 100;

const nothing: OptionLoader = () => [];

export interface RemoteHost extends ReactiveElement, ListKeys {
  readonly src: string;
  readonly itemSrc?: string;
  readonly filtering?: 'client' | 'server';
  readonly loadOptions?: OptionLoader | null;
  readonly loadOption?: SingleOptionLoader | null;
}

/** What a field needs for options from elsewhere: its list, and the options of values that the list lacks. */
export class RemoteOptions {
  readonly query = new OptionQuery();
  readonly #host: RemoteHost;
  readonly #lookup = new OptionLookup();
  /** The values that the field holds and its list lacks. */
  readonly #unlisted = signal<readonly unknown[]>([]);
  readonly #fetched = computed(() => this.#unlisted.value.flatMap((value) => this.#lookup.find(value) ?? []));
  /** The keys of the values for which `item-src` gives no address. */
  #hopeless = new Set<unknown>();
  #source?: { readonly settings: string; load?: OptionLoader | PageLoader };

  constructor(host: RemoteHost) {
    this.#host = host;
    host.addEventListener('focusin', () => this.#lookup.retry());
  }

  /** The same function for as long as the address and the keys are the same; none on a hidden page. Observable. */
  get loader(): OptionLoader | PageLoader | undefined {
    const own = this.#followSource();
    return own && (this.#host.loadOptions ?? own);
  }

  /** The options of held values that a list which is loaded whole has left out. Observable. */
  get additions(): readonly Option[] {
    const { filtering, loadOptions } = this.#host;
    return filtering === 'server' || loadOptions ? [] : this.#fetched.value;
  }

  /** From an earlier answer, or fetched. Observable. */
  find(value: unknown): Option | undefined {
    return this.#lookup.find(value);
  }

  /** Whether nothing can be expected any more for a value. Observable. */
  hasFailed(value: unknown): boolean {
    return !!this.#lookup.errorOf(value) || this.#hopeless.has(keyOf(value));
  }

  /** Why a value that the field holds has no label. Observable. */
  get failure(): Message | undefined {
    const error = this.#unlisted.value.map((value) => this.#lookup.errorOf(value)).find(Boolean);
    return error ? messages.noLabel({ reason: error }) : undefined;
  }

  /** For each update: remembers the options of `list`, and fetches those of `values` that no answer has shown. */
  follow(list: OptionList, values: () => readonly unknown[]): void {
    const { src, loadOptions, itemSrc, loadOption, isConnected, labelKey } = this.#host;
    this.#followSource();
    if (src || loadOptions) this.#lookup.remember(list);
    const held = isConnected && (itemSrc || loadOption) ? values() : [];
    const missing = held.filter((value) => lacksLabel(value, labelKey) && !list.find(value));
    const unlisted = [...new Map(missing.map((value) => [keyOf(value), value])).values()];
    const before = this.#unlisted.peek();
    const isSame = unlisted.length === before.length && unlisted.every((value, index) => value === before[index]);
    if (!isSame) this.#unlisted.value = unlisted;

    this.#hopeless = new Set(unlisted.slice(MAX_LOOKUPS).map(keyOf));
    // Missing labels are not fetched while a list is on its way, because that list may bring them.
    const mayFetch = !this.query.state.pending && !isOnHiddenPage(this.#host);
    this.#lookup.want(unlisted.slice(0, MAX_LOOKUPS), (value) => (mayFetch ? this.#fetcherOf(value) : undefined));
  }

  /** Takes note of the labels in an answer that is not the field's list. */
  remember(list: OptionList): void {
    this.#lookup.remember(list);
  }

  stop(): void {
    this.query.stop();
    untracked(() => this.#lookup.want([]));
  }

  get #keys(): ListKeys {
    const { valueKey, labelKey } = this.#host;
    return { ...settingsOf(this.#host), valueKey, labelKey };
  }

  /** The loader for `src`. Under other settings, the same values may mean other things. */
  #followSource(): OptionLoader | PageLoader | undefined {
    const { src, itemSrc, filtering } = this.#host;
    const url = hasHoles(src) ? expressions.value?.fillUrl(this.#host, src) : src;
    const settings = JSON.stringify([url, itemSrc, filtering, this.#keys]);
    if (settings !== this.#source?.settings) {
      if (this.#source) untracked(() => this.#lookup.forget());
      this.#source = { settings };
    }
    // A page that returns gets a new loader, and so asks again.
    this.#source.load = isOnHiddenPage(this.#host) ? undefined : (this.#source.load ?? this.#loaderAt(url));
    return this.#source.load;
  }

  #loaderAt(url: string | undefined): OptionLoader | PageLoader {
    const host = this.#host;
    if (!url) return nothing;
    if (host.filtering !== 'server') return wholeListAt(url, this.#keys, () => untracked(() => localeOf(host)));
    return searchAt(url, this.#keys, (doubt) => reportMistake(host, doubt));
  }

  #fetcherOf(value: unknown): FetchOption | undefined {
    const host = this.#host;
    const { loadOption } = host;
    const keys = this.#keys;
    if (loadOption) return async (signal) => optionFor(value, await loadOption(value, { signal }), keys);
    const url = expressions.value?.fillUrl(host, host.itemSrc!, { value: keyOf(value) });
    if (url) return (signal) => optionAt(url, value, keys, signal);
    if (expressions.value) this.#hopeless.add(keyOf(value));
    return undefined;
  }
}
