import type { ReactiveElement } from 'lit';
import { lazy } from '../../../../core/lazy.js';

/** Expressions load on first use, so that a button carries no parser. */
export const expressions = lazy('expressions', () => import('./expressions.js'));

/** Whether an address has `{…}` in it, and so needs the expressions. */
export const hasHoles = (src: string): boolean => /[{}]/.test(src);

export interface GivesOptions {
  /** Converts the expression's value to the type of the property. */
  readonly as?: (value: unknown) => unknown;
  /** The element writes the property too, as a table does after an edit. That stands until the value changes. */
  readonly shared?: boolean;
  /** The value is put before the user, so it waits for the count of a table or tree that is still loading. */
  readonly shown?: boolean;
}

/**
 * The `onChange` of a property that holds an expression, such as `min-from`: it keeps the property `target` at the
 * expression's value. Nothing is loaded, and nothing is kept for an element, until the expression is set.
 */
export function gives(target: string, options: GivesOptions = {}) {
  return (host: ReactiveElement, source: string): void => {
    const follow = () => expressions.value!.derive(host, source, target, options);
    if (expressions.value) follow();
    // `lazy` reports a chunk that fails to load, so the rejection is ignored here.
    else expressions.load().then(follow, () => {});
  };
}

/** For an element's `settled`: resolves when its `src` and its other expressions have their values. Never rejects. */
export async function expressionsSettled(src: string, ...others: string[]): Promise<void> {
  const follows = hasHoles(src);
  if (!follows && !others.some(Boolean)) return;
  const module = await expressions.load().catch(() => {});
  if (follows) await module?.typingPause();
}
