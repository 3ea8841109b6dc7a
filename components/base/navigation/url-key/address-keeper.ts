import type { ReactiveController, ReactiveElement } from 'lit';
import { parametersOf, replaceParameters, type Parameter } from '../../../../core/routing/query.js';
import { holdReads } from '../../../../core/routing/read-holds.js';
import { untracked } from '../../../../core/signals.js';
import { isOnHiddenPage } from '../hidden-pages.js';
import { cancelWrite, queryOf, writeSoon, type Write } from './address-writer.js';

/** How long an element's part of the address may be. Servers refuse an address of some thousand characters. */
const MAX_LENGTH = 2000;

/** What an element keeps in the address. A parameter's name is what follows the key and a dot; empty for the key itself. */
export interface Kept<State> {
  /** What the element should be like for these parameters, which may hold anything. It may read signals. */
  read(parameters: readonly Parameter[]): State;
  apply(state: State): void;
  /** The parameters for how it is now: none while it is as at first, `undefined` while half typed. It may read signals. */
  write(): readonly Parameter[] | undefined;
}

/**
 * Ties an element to the parameters that its `url-key` names.
 *
 * With each update it looks which side has changed. If the address asks for something new, that is applied, as a script
 * would: no event fires, so no action runs. If the element has changed, that is written. On a hidden page it does
 * neither, since the address is then another page's.
 */
export class AddressKeeper<State> implements ReactiveController, Write {
  readonly element: ReactiveElement & { readonly urlKey: string };
  readonly #create: () => Kept<State> | undefined;
  #kept?: Kept<State>;
  /** What the address last asked for, and what the element last had to say, both as JSON. */
  #asked?: string;
  #said?: string;

  /** `create` is called once the element has rendered, when it is known what that is like without an address. */
  constructor(host: ReactiveElement & { readonly urlKey: string }, create: () => Kept<State> | undefined) {
    this.element = host;
    this.#create = create;
    host.addController(this);
    host.requestUpdate();
  }

  hostUpdate(): void {
    const host = this.element;
    if (!host.hasUpdated) return queueMicrotask(() => host.requestUpdate());
    if (!host.urlKey || !host.isConnected) return cancelWrite(this);
    if (isOnHiddenPage(host)) {
      // Whatever becomes of the element meanwhile, the address counts when the page returns.
      this.#asked &&= 'hidden';
      return cancelWrite(this);
    }
    this.#kept ??= untracked(this.#create);
    if (this.#kept) this.#compare(this.#kept);
  }

  hostDisconnected(): void {
    cancelWrite(this);
  }

  amend(query: string): string {
    const own = untracked(() => this.#kept!.write());
    if (!own) return query;
    const { urlKey } = this.element;
    const parameters = own.map(([name, value]): Parameter => [name ? `${urlKey}.${name}` : urlKey, value]);
    const fits = parameters.flat().join().length <= MAX_LENGTH;
    const amended = replaceParameters(query, (name) => this.#owns(name), fits ? parameters : []);
    this.#asked = JSON.stringify(untracked(() => this.#kept!.read(this.#ownIn(amended))));
    return amended;
  }

  #compare(kept: Kept<State>): void {
    const parameters = this.#ownIn(queryOf(this.element));
    const state = kept.read(parameters);
    const asked = JSON.stringify(state);
    // At first, an address that says nothing leaves alone what the user or a script has done while this code loaded.
    const applies = this.#asked === undefined ? parameters.length > 0 : asked !== this.#asked;
    this.#asked = asked;
    if (applies) {
      cancelWrite(this);
      holdReads();
      untracked(() => kept.apply(state));
    }
    const own = kept.write();
    if (!own) return;
    const said = JSON.stringify(own);
    if (!applies && said !== (this.#said ?? '[]')) writeSoon(this);
    this.#said = said;
  }

  #owns(name: string): boolean {
    const { urlKey } = this.element;
    return name === urlKey || name.startsWith(`${urlKey}.`);
  }

  #ownIn(query: string): Parameter[] {
    const own = parametersOf(query).filter(([name]) => this.#owns(name));
    return own.map(([name, value]) => [name.slice(this.element.urlKey.length + 1), value]);
  }
}
