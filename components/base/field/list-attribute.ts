import type { ReactiveElement } from 'lit';
import { lazy } from '../../../core/lazy.js';
import type { ListHost } from './suggestions.js';

const suggestions = lazy('suggestions', () => import('./suggestions.js'));

/** The `onChange` of the property `list`. Nothing is loaded until a field has one. */
export function followsList(host: ReactiveElement): void {
  // `lazy` reports a chunk that fails to load, and the field works without it.
  suggestions.load().then(
    ({ followList }) => followList(host as ListHost),
    () => {},
  );
}
