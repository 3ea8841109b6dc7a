import type { Message } from '../../core/i18n/messages.js';
import { untracked } from '../../core/signals.js';
import { OptionList } from '../../data/options/option-list.js';
import { OptionQuery } from '../../data/options/option-query.js';
import type { OptionHost, OptionSource } from '../base/choice/option-source.js';
import { reportMistake } from '../base/element/mistakes.js';
import type { TypedName } from './typed-text.js';

/** The options among which a name has to be, or the reason why there are none. */
export interface Candidates {
  readonly list: OptionList;
  readonly error?: Message | string;
}

/** Gets the options for the names that the user has entered. It asks apart from the list, so that typing can go on. */
export class NameSearch {
  readonly #host: OptionHost;
  readonly #source: OptionSource;
  readonly #query = new OptionQuery();
  #asked?: TypedName;

  constructor(host: OptionHost, source: OptionSource) {
    this.#host = host;
    this.#source = source;
  }

  /** Whether each name takes a question of its own. If not, the candidates for one name serve for all. */
  get asksForEach(): boolean {
    const { src, filtering, loadOptions } = this.#host;
    return !!loadOptions || (!!src && filtering === 'server');
  }

  /** The field's own options, unless they are on their way. Observable. */
  get listed(): Candidates | undefined {
    const { query, list } = this.#source;
    const isLoading = query ? query.state.pending : this.#host.src || this.#host.loadOptions;
    return isLoading ? undefined : { list, error: query?.state.error };
  }

  /** Asks for a name if need be, in place of the last one. Gives nothing until the answer is there. Observable. */
  candidatesFor(name: TypedName): Candidates | undefined {
    if (!this.asksForEach) return this.listed;
    const { remote } = this.#source;
    const load = remote?.loader;
    if (!load) return undefined;
    if (name !== this.#asked) untracked(() => this.#query.ask(load, name.text));
    this.#asked = name;
    const { pending, items, error } = this.#query.state;
    if (pending) return undefined;
    try {
      const list = OptionList.from(items, this.#host);
      remote.remember(list);
      return { list, error };
    } catch (mistake) {
      reportMistake(this.#host, mistake);
      return { list: new OptionList() };
    }
  }

  stop(): void {
    this.#asked = undefined;
    this.#query.stop();
  }
}
