import type { Anchor } from './placement.js';

/** The key of the method through which an element tells a `<g-context-menu>` what a gesture on it is about. */
export const contextAt = Symbol.for('guiraffe.contextAt');

export interface ContextRequest {
  /** The innermost element under the pointer, or the one with the focus. */
  readonly origin: Element;
  readonly keyboard: boolean;
}

export interface ContextAnswer {
  /** Goes to the runs of the menu's items, in place of the menu's own `payload`. */
  readonly payload?: unknown;
  /** What a menu that the keyboard opens stands beside. By default, the focused element. */
  readonly anchor?: Anchor;
}

export interface ContextTarget {
  /** Asked before each opening, and may select what is at `origin`. `null` means that there is no menu there. */
  [contextAt](request: ContextRequest): ContextAnswer | null;
}
