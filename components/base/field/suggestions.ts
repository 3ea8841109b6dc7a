/** An input finds its `<datalist>` only in its own tree, so a field keeps a copy of the page's in its shadow root. */
import type { ReactiveController, ReactiveElement } from 'lit';
import { same } from '../../../forms/field.js';
import { findById, unknownId } from '../element/expressions/element-ids.js';
import { reportIfLasting } from '../element/mistakes.js';

export interface ListHost extends ReactiveElement {
  readonly list: string;
  listed?: readonly string[];
  textFor(value: string): string;
}

class Suggestions implements ReactiveController {
  readonly #host: ListHost;
  readonly #copy = Object.assign(document.createElement('datalist'), { id: 'suggestions' });
  readonly #observer = new MutationObserver(() => this.#host.requestUpdate());
  #options: HTMLOptionElement[] = [];
  /** What the copy holds, as JSON. Replacing its options would close the browser's list. */
  #copied = '';

  constructor(host: ListHost) {
    this.#host = host;
  }

  hostUpdate(): void {
    const host = this.#host;
    const source = host.list ? findById(host, host.list) : undefined;
    this.#observer.disconnect();
    if (source)
      this.#observer.observe(source, { subtree: true, childList: true, attributes: true, characterData: true });
    else if (host.list)
      reportIfLasting(host, () => host.list && !findById(host, host.list) && unknownId(host, host.list));
    this.#options = [...(source?.querySelectorAll('option') ?? [])].filter(({ disabled, value }) => value && !disabled);
    const values = this.#options.map(({ value }) => value);
    // A new list makes the host update again.
    if (!same(values, host.listed)) host.listed = values;
  }

  hostUpdated(): void {
    const host = this.#host;
    const entries = this.#options.map(({ value, label }) => {
      const text = host.textFor(value);
      return { value: text, label: label === value ? text : label };
    });
    const copied = JSON.stringify(entries);
    if (copied === this.#copied) return;
    this.#copied = copied;
    this.#copy.replaceChildren(...entries.map((entry) => Object.assign(new Option(), entry)));
    const root = host.shadowRoot!;
    root.append(this.#copy);
    // A colour's suggestions belong to its chooser.
    const input = root.querySelector('input[type=color]') ?? root.getElementById('control')!;
    if (entries.length) input.setAttribute('list', this.#copy.id);
    else input.removeAttribute('list');
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}

const followed = new WeakSet<ListHost>();

export function followList(host: ListHost): void {
  if (!followed.has(host)) host.addController(new Suggestions(host));
  followed.add(host);
  host.requestUpdate();
}
