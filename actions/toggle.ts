import { batch } from '../core/signals.js';
import type { Action } from './action.js';

/** The state that a run of a checked or radio action asks for; `undefined` for a plain action. */
export function requestedState(action: Action): boolean | undefined {
  if (action.radioGroup) return true;
  return action.checked === undefined ? undefined : !action.checked;
}

/** Sets `checked`, and unchecks the rest of the radio group. Returns the function that puts them all back. */
export function toggle(action: Action, checked: boolean | undefined): () => void {
  if (checked === undefined) return () => {};
  const { radioGroup, repository } = action;
  const members = radioGroup ? [...repository].filter((other) => other.radioGroup === radioGroup) : [action];
  const before = members
    .filter((member) => !member.isDerived('checked'))
    .map((member) => [member, member.checked] as const);
  batch(() => before.forEach(([member]) => (member.checked = checked && member === action)));
  return () => batch(() => before.forEach(([member, was]) => (member.checked = was)));
}
