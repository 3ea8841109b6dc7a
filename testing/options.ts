import { press } from './input.js';
import { deepAll, textOf, until } from './page.js';

export const FRUIT = `<g-option value="a">Apple</g-option><g-option value="b">Banana</g-option>
  <g-option value="x" disabled>Blackberry</g-option><g-option value="c">Cherry</g-option>`;

export const NATIVE_FRUIT = FRUIT.replaceAll('g-option', 'option');

export const optionsOf = (field) => deepAll('[role=option]', field);
export const labelsOf = (field) => optionsOf(field).map(textOf).join(' ');
export const optionNamed = (field, label) => until(() => optionsOf(field).find((row) => textOf(row) === label));
export const isOpen = (field) => field.matches(':state(open)');

/** The label of the option that assistive technology takes to be focused. */
export function activeLabel({ shadowRoot }) {
  const id = shadowRoot.querySelector('#control').getAttribute('aria-activedescendant');
  return id && textOf(shadowRoot.getElementById(id));
}

export const tagsOf = (field) => deepAll('[part=tag]', field).map(textOf).join('|');

/** The part of the field contract for a field of several values whose option `c` stands for a native checkbox. */
export const AS_CHECKBOX = {
  content: '<g-option value="c">Cherry</g-option>',
  twin: 'type="checkbox" value="c"',
  initial: 'value="c"',
  twinInitial: 'checked',
  edited: ['c'],
  readValue: (field) => (field.checked === false ? '' : field.value),
};

/** Checks or unchecks that option, in the twin or in a list that drops down. */
export async function toggleOption() {
  const field = document.activeElement;
  if (!field.shadowRoot) return press('Space');
  await press('ArrowDown');
  if (!field.willValidate) return;
  await until(() => activeLabel(field));
  await press('Enter', 'Escape');
}
