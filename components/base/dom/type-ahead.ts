import { memoize } from '../../../core/memoize.js';

/** A pause this long starts a new search. */
const PAUSE_MS = 700;

const collator = memoize((locale) => new Intl.Collator(locale, { usage: 'search', sensitivity: 'base' }));

/** The character that a key types, with AltGr or Option too; empty for a command or a key such as Enter. */
export function typedCharacter(event: KeyboardEvent): string {
  const { key, ctrlKey, altKey, metaKey } = event;
  const composed = event.getModifierState('AltGraph') || (altKey && !ctrlKey && !/^[a-z\d ]$/i.test(key));
  return [...key].length === 1 && !metaKey && (composed || (!ctrlKey && !altKey)) ? key : '';
}

export interface TypeAheadList {
  readonly count: number;
  /** The index of the item with the focus, or -1. */
  readonly current: number;
  readonly locale: string;
  labelAt(index: number): string;
}

/** Finds an item by the first letters of its label, ignoring case and accents. A repeated letter steps through. */
export class TypeAhead {
  #typed: string[] = [];
  #typedAt = -Infinity;

  /** Whether the key belongs to a search that is under way. */
  continues(event: KeyboardEvent): boolean {
    return !!typedCharacter(event) && event.timeStamp - this.#typedAt < PAUSE_MS;
  }

  /** Ends the search, as moving the focus in another way should. */
  reset(): void {
    this.#typedAt = -Infinity;
  }

  /**
   * The index that a key leads to, or -1 if nothing matches. `undefined` for a key that is no part of a search, which
   * a space is only in the middle of one.
   */
  find(event: KeyboardEvent, list: TypeAheadList): number | undefined {
    const character = typedCharacter(event);
    if (!this.continues(event)) this.#typed = [];
    if (!character || (character === ' ' && !this.#typed.length)) {
      if (event.key !== 'Shift' && event.key !== 'AltGraph') this.reset();
      return undefined;
    }
    this.#typed.push(character);
    this.#typedAt = event.timeStamp;

    const stepping = this.#typed.every((typed) => typed === character);
    const prefix = stepping ? character : this.#typed.join('');
    const start = stepping ? list.current + 1 : Math.max(list.current, 0);
    const { compare } = collator(list.locale);
    for (let step = 0; step < list.count; step++) {
      const index = (start + step) % list.count;
      if (!compare(list.labelAt(index).trimStart().normalize().slice(0, prefix.length), prefix)) return index;
    }
    return -1;
  }
}
