import type { Action } from '../../../actions/action.js';
import { actionsContext } from './action-controller.js';

/** A toast floats outside the scope of its action, so an element of it answers for that scope itself. */
export function standInScope(element: HTMLElement, repository: Action['repository']): void {
  element.addEventListener('context-request', (event) => {
    if (event.context !== actionsContext) return;
    event.stopPropagation();
    event.callback(repository);
  });
}
