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
