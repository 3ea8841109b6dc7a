import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

/** A native checkbox or radio button, `--_width` wide, in a `.choice` with its label. */
export const choiceStyles = css`
  .choice {
    display: flex;
    gap: ${t.gap(2)};
    width: fit-content;
    max-width: 100%;
    padding-block: max(0px, (${t.controlHeight} - 8px - 1lh) / 2);
    cursor: pointer;
  }
  .choice > :last-child {
    min-width: 0;
  }
  .box {
    display: grid;
    flex: none;
    place-items: center;
    height: 1lh;
  }
  .box > * {
    grid-area: 1 / 1;
  }
  .box > :not(input) {
    pointer-events: none;
  }
  input {
    width: var(--_width);
    height: ${t.rem(1)};
    margin: 0;
    border: 1px solid ${t.borderStrong};
    background: ${t.surface};
    appearance: none;
    cursor: inherit;
  }
  :where(.choice:hover) input {
    border-color: ${t.textMuted};
  }
  :where(:host(:state(invalid))) input {
    border-color: ${t.dangerText};
  }
  input:where(:checked, [type='checkbox']:indeterminate) {
    border-color: #0000;
    background: ${t.accentFill};
  }
  /* A value that is only there to be read keeps its contrast, and loses the colour that invites a click. */
  input[aria-readonly]:enabled,
  [aria-readonly] input:enabled {
    border-color: ${t.borderStrong};
    background: ${t.surfaceMuted};
  }
  .choice:has([aria-readonly]),
  [aria-readonly] > .choice {
    cursor: default;
  }
  input:where(:disabled, [aria-disabled]) {
    border-color: ${t.borderControl};
    background: ${t.surfaceMuted};
  }
`;

export const styles = css`
  ${choiceStyles}
  :host {
    --_width: ${t.rem(1)};
    display: inline-block;
    max-width: 100%;
    vertical-align: middle;
  }
  .notes {
    padding-inline-start: calc(var(--_width) + ${t.gap(2)});
  }
  .message,
  #hint {
    margin-top: 0;
  }
`;

/** The box of a native checkbox, and the mark over it. */
export const checkboxStyles = /* @__PURE__ */ css`
  input {
    border-radius: calc(${t.radius} / 1.5);
  }
  .box .icon {
    width: ${t.rem(0.75)};
    color: ${t.textOnFill};
    stroke-width: 3.5;
  }
  :not(:checked, :indeterminate) + .icon {
    visibility: hidden;
  }
  [aria-readonly] + .icon {
    color: ${t.text};
  }
  :host(:state(disabled)) .box .icon {
    color: ${t.textDisabled};
  }
  @media (forced-colors: active) {
    .box .icon {
      color: CanvasText;
    }
    :host(:state(disabled)) .box .icon {
      color: GrayText;
    }
  }
`;
