import { css } from 'lit';
import { focusRing } from '../../../theme/base.styles.js';
import * as t from '../../../theme/tokens.js';

/** What `renderMessage` draws. */
export const messageStyles = css`
  .message {
    display: flex;
    gap: ${t.space};
    color: ${t.dangerText};
  }
  /* A message may be English in a right-to-left page. One that is translated may start with a Latin label. */
  :host(:dir(rtl)) .message:not(:lang(ar), :lang(he)) > span,
  .message.bidi:not(:lang(ar), :lang(he)) > span {
    unicode-bidi: plaintext;
  }
  .warning {
    color: ${t.warningText};
  }
  .message .icon {
    height: 1lh;
    /* Nothing sticks out, and a clip for each message is slow. */
    overflow: visible;
  }
`;

/** The label, the hint and the messages of any field. */
export const fieldStyles = css`
  ${messageStyles}
  :host {
    display: block;
    min-width: 0;
  }
  /* A layout that lines labels up makes the host a subgrid. */
  :host > * {
    grid-column: -2;
  }
  :host > .label {
    grid-column: 1;
    max-width: 100%;
    align-self: center;
    justify-self: var(--_label-side);
    margin-bottom: var(--_label-gap, ${t.space});
  }
  .required::after {
    content: '*' / '';
    margin-inline-start: 0.25em;
    color: ${t.dangerText};
  }
  .message,
  #hint {
    margin-top: ${t.space};
    font-size: ${t.fontSizeSmall};
    overflow-wrap: anywhere;
  }
  #hint {
    color: ${t.textMuted};
  }
`;

/** Adopted when a field first cannot be edited, because these selectors slow each restyling, even where none matches. */
export const inactiveFieldStyles = css`
  :host .box:has([readonly], [aria-readonly]:not(input)) {
    border-color: ${t.border};
    background: ${t.surfaceMuted};
  }
  :host(:state(disabled)) :is(.label, input, textarea, .box > .icon) {
    color: ${t.textDisabled};
    cursor: not-allowed;
  }
  :host(:state(disabled)) .required::after {
    color: inherit;
  }
  @media (forced-colors: active) {
    :host(:state(disabled)) * {
      border-color: GrayText !important;
      color: GrayText !important;
    }
  }
`;

/** The box of a field that is typed into. */
export const inputStyles = css`
  .label {
    display: block;
    width: fit-content;
    font-weight: 500;
  }
  .box {
    display: flex;
    height: ${t.controlHeight};
    border: 1px solid ${t.borderField};
    border-radius: ${t.radius};
    background: ${t.surface};
  }
  .box:hover {
    border-color: ${t.textMuted};
  }
  :host(:state(invalid)) .box {
    border-color: ${t.dangerText};
    outline-color: ${t.dangerText};
  }
  .box:focus-within {
    ${focusRing}
    outline-offset: -1px;
  }
  :host(:state(disabled)) .box {
    border-color: ${t.border};
    background: ${t.surfaceMuted};
  }
  #control {
    flex: auto;
    min-width: 0;
    padding: 0 ${t.gap(2.5)};
    border: 0;
    /* Not inherited, which would restyle it with each change of the box. */
    border-radius: ${t.radius};
    outline: 0;
    background: none;
    font: inherit;
    text-align: inherit;
    text-overflow: ellipsis;
  }
  input {
    /* A percentage lets a grid or a table make it narrower than its natural width. */
    width: 100%;
    color: inherit;
  }
  /* Or "2:30 PM" would read "PM 2:30". */
  :is(input#control, textarea#control, #hint):lang(en):dir(rtl) {
    unicode-bidi: plaintext;
    text-align: right;
  }
  ::placeholder {
    color: ${t.textMuted};
    opacity: 1;
  }
  /* Below 16px, iOS zooms in on focus. */
  @media (pointer: coarse) {
    #control {
      font-size: max(1em, 16px);
    }
  }
`;

/** What stands beside the input in its box: icons, buttons, a prefix and a suffix. */
export const adornmentStyles = css`
  .box {
    align-items: center;
    padding: 0 ${t.space};
    cursor: text;
  }
  #control {
    height: 100%;
    padding: 0 ${t.gap(1.5)};
  }
  .box > .icon,
  ::slotted(*) {
    flex: none;
    margin: 0 ${t.space};
    color: ${t.textMuted};
  }
`;
