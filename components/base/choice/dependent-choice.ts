import type { ReactiveController } from 'lit';
import { moment } from '../../../core/moments.js';
import { untracked } from '../../../core/signals.js';
import { same } from '../../../forms/field.js';
import { expressions, hasHoles } from '../element/expressions/gives.js';
import type { OptionHost, OptionSource } from './option-source.js';

interface DependentHost extends OptionHost {
  readonly optionsFrom: string;
  readonly freeText?: boolean;
}

interface Choice {
  readonly source: OptionSource;
  field(): { readonly value: unknown; readonly writtenAt: number };
  /** Chooses these values as the user would. */
  choose(values: readonly unknown[]): void;
}

/**
 * Clears a value that the new options lack, when the user's edit of another field has replaced them. While they load,
 * the value is set aside, so that no submit sends it, and it returns if they have it. What is loaded or set stays.
 */
export class DependentChoice implements ReactiveController {
  readonly #host: DependentHost;
  readonly #choice: Choice;
  /** The address or the list that the options come from, and since when. */
  #origin?: { readonly given: unknown; readonly at: number };
  #aside?: { readonly values: readonly unknown[]; readonly at: number };

  constructor(host: DependentHost, choice: Choice) {
    this.#host = host;
    this.#choice = choice;
    host.addController(this);
  }

  hostUpdated(): void {
    const host = this.#host;
    const module = (hasHoles(host.src) || host.optionsFrom) && !host.freeText && expressions.value;
    if (!module) return;
    const given = host.src ? module.fillUrl(host, host.src) : host.options;
    const { pending, error } = this.#choice.source.query?.state ?? {};
    // A list that is searched on the server is never there whole, and one that has failed may come with a retry.
    const isLoading = host.src ? host.filtering === 'server' || pending || error : !given;
    untracked(() => {
      const { writtenAt } = this.#choice.field();
      const before = this.#origin;
      if (!before || given !== before.given) this.#origin = { given, at: moment() };
      if (this.#aside && (this.#values.length || writtenAt > this.#aside.at)) this.#aside = undefined;
      const isReplaced = before && given !== before.given;
      if (isReplaced && module.lastEditBehind(host) > Math.max(before.at, writtenAt)) {
        this.#aside ??= { values: this.#values, at: moment() };
      }
      if (this.#aside) this.#settle(this.#aside.values, !!isLoading);
    });
  }

  get #values(): unknown[] {
    return [this.#choice.field().value ?? []].flat();
  }

  #settle(values: readonly unknown[], isLoading: boolean): void {
    const kept = isLoading ? [] : values.filter((value) => this.#choice.source.offers(value));
    if (!isLoading) this.#aside = undefined;
    if (!same(kept, this.#values)) this.#choice.choose(kept);
  }
}
