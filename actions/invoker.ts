import { isRepeat } from '../core/key-events.js';
import type { Action } from './action.js';
import { actions } from './root.js';
import { scopeAround } from './scope.js';

export type EventFilter<E extends Event = Event> = (event: E) => boolean;

/**
 * An event listener that runs the action if it is enabled and the filter accepts. A name is looked up at each event,
 * in the scope of the element that listens. Without a filter, a double click or a held key runs it once.
 */
export function invoker<E extends Event>(
  action: Action<never> | Action | string,
  filter?: EventFilter<E>,
): (event: E) => void {
  return (event) => {
    if (filter ? !filter(event) : isRepeat(event)) return;
    const source = event.currentTarget ?? undefined;
    const found = typeof action === 'string' ? (scopeAround(source) ?? actions).get(action) : action;
    void found.execute(undefined, { event, source });
  };
}

/** Accepts what all the filters accept. */
export function and<E extends Event>(...filters: EventFilter<E>[]): EventFilter<E> {
  return (event) => filters.every((filter) => filter(event));
}

/** Accepts what any of the filters accepts. */
export function or<E extends Event>(...filters: EventFilter<E>[]): EventFilter<E> {
  return (event) => filters.some((filter) => filter(event));
}

/** Accepts what the filter rejects. */
export function not<E extends Event>(filter: EventFilter<E>): EventFilter<E> {
  return (event) => !filter(event);
}
