import { css } from 'lit';
import { adoptSheet } from '../../dom/sheets.js';
import { noteSwitchedOff } from '../../field/switched-off.js';

const dimmed = css`
  :host(:state(disabled)) {
    opacity: 0.55;
  }
`;

/**
 * Gives `enabled-when` and `visible-when` their effect on an element that is no control: all that it shows becomes
 * inert and dim, and the fields inside it are not validated.
 */
export function applyConditions(host: Element, disabled: boolean, hidden: boolean): void {
  const root = host.shadowRoot!;
  if (disabled) adoptSheet(root, dimmed);
  for (const part of root.children) part.toggleAttribute('inert', disabled);
  noteSwitchedOff(host, disabled || hidden);
}
