import { html, nothing, render } from 'lit';
import type { Action } from '../../actions/action.js';
import { highlight } from '../../actions/search.js';
import { check } from '../../theme/lucide.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';

export interface RowState {
  readonly action: Action;
  readonly query: string;
  readonly index: number;
  readonly count: number;
  readonly active: boolean;
}

/** Id and element go with the action, so that a screen reader hears when a search has made another one active. */
export const rowId = ({ name }: Action): string => `option-${name}`;

export function createRow(): HTMLElement {
  return Object.assign(document.createElement('div'), { className: 'option', role: 'option' });
}

/** Makes `row` show an action. */
export function paintRow(host: Element, row: HTMLElement, { action, query, index, count, active }: RowState): void {
  const { label, checked, disabledReason, shortcutHint } = action;
  Object.assign(row, {
    id: rowId(action),
    part: active ? 'option active' : 'option',
    ariaDescription: disabledReason || null,
    ariaSelected: `${active}`,
    ariaChecked: checked === undefined ? null : `${checked}`,
    ariaDisabled: action.enabled ? null : 'true',
    ariaKeyShortcuts: shortcutHint?.aria || null,
    ariaPosInSet: `${index + 1}`,
    ariaSetSize: `${count}`,
  });
  const pieces = highlight(label, query).map(({ text, matched }) =>
    matched ? html`<mark part="match">${text}</mark>` : text,
  );
  render(
    html`${action.icon ? renderIcon(host, action.icon) : html`<span class="icon"></span>`}
      <span class="label" part="label">${pieces}</span>
      ${checked ? renderGlyph(check, 'check') : nothing}
      <span class="reason" part="reason" aria-hidden="true">${disabledReason}</span>
      ${shortcutHint ? html`<kbd part="shortcut" dir="ltr" aria-hidden="true">${shortcutHint.text}</kbd>` : nothing}`,
    row,
  );
}
