import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host,
  ::slotted(form:not([hidden])) {
    display: flex;
    flex-direction: column;
    gap: ${t.gap(4)};
  }
  ::slotted(g-button),
  ::slotted(button) {
    align-self: start;
  }
  [role='alert'] {
    padding: ${t.gap(2)} ${t.gap(3)};
    border: 1px solid #0000;
    border-radius: ${t.radius};
    background: ${t.dangerTint};
  }
  [role='alert']:not(:has(.error)) {
    background: ${t.warningTint};
  }
  .message {
    gap: ${t.gap(2)};
  }
`;

/** Adopted by the tree that holds the form, since `::slotted` cannot reach the children of a native form. */
export const outerStyles = css`
  @layer guiraffe {
    g-form > form > :is(g-button, button) {
      align-self: start;
    }
  }
`;
