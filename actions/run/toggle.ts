import { batch } from '../../core/signals.js';
import type { Action } from '../action.js';

/** The state that a run of a checked or radio action asks for; `undefined` for a plain action. */
export function requestedState(action: Action): boolean | undefined {
  if (action.radioGroup) return true;
  return action.checked === undefined ? undefined : !action.checked;
}

/** Sets `checked`, and unchecks the rest of the radio group. Each call of the returned function reverses the last change. */
export function toggle(action: Action, checked: boolean | undefined): () => void {
  if (checked === undefined) return () => {};
  const { radioGroup, repository } = action;
  const group = radioGroup ? repository.ownActions.filter((other) => other.radioGroup === radioGroup) : [action];
  const members = group.filter((member) => !member.isDerived('checked'));
  let next: (boolean | undefined)[] = members.map((member) => checked && member === action);
  const swap = () => {
    const current = members.map((member) => member.checked);
    batch(() => members.forEach((member, index) => (member.checked = next[index])));
    next = current;
  };
  swap();
  return swap;
}
