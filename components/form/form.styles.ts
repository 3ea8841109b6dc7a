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
  a {
    color: inherit;
    text-underline-offset: 0.15em;
  }
`;

/** Adopted by the tree that holds the form, since `::slotted` reaches only the form's own children. */
export const outerStyles = css`
  @layer guiraffe {
    g-form > form > :is(g-button, button) {
      align-self: start;
    }
    g-form:state(readonly)
      :is(input, select, textarea):not(
        [type='button'],
        [type='submit'],
        [type='reset'],
        [type='checkbox'],
        [type='radio'],
        [type='range'],
        [type='color']
      ) {
      padding-inline: 0;
      border-color: transparent;
      background: none;
      color: inherit;
      font: inherit;
      opacity: 1;
      appearance: none;
      resize: none;
    }
    g-form :is(input, select, textarea)[aria-invalid='true'] {
      outline: 1px solid ${t.dangerText};
      outline-offset: -1px;
    }
    g-form :is(input, select, textarea)[aria-invalid='true']:focus-visible {
      outline-width: 2px;
    }
  }
`;
