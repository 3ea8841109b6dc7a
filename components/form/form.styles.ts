import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host,
  ::slotted(form:not([hidden])) {
    display: flex;
    flex-direction: column;
    gap: ${t.gap(4)};
  }
  .content {
    display: contents;
  }
  .content > [inert] ::slotted(*) {
    opacity: 0.55;
    /* A record that comes soon shows nothing of the wait. */
    transition: opacity ${t.duration} 0.2s;
  }
  /* It takes no room, so that nothing moves when it goes. */
  .loading {
    position: relative;
    height: 2px;
    margin-block: -2px calc(-1 * ${t.gap(4)});
    outline: none;
    background: linear-gradient(${t.focusColor} 0 0) -45% / 30% no-repeat;
    translate: 0 calc(-1 * ${t.gap(1)});
    animation: sweep 1.2s 0.2s linear infinite;
  }
  @keyframes sweep {
    to {
      background-position: 145%;
    }
  }
  .failure {
    display: flex;
    align-items: center;
    gap: ${t.gap(2)};
    overflow-wrap: anywhere;
  }
  .failure > .icon {
    color: ${t.dangerText};
  }
  .failure b {
    font-weight: 600;
  }
  .failure button {
    margin-inline-start: auto;
  }
  ::slotted(g-button),
  ::slotted(button) {
    align-self: start;
  }
  [part='messages'],
  .failure {
    padding: ${t.gap(2)} ${t.gap(3)};
    border: 1px solid #0000;
    border-radius: ${t.radius};
    background: ${t.dangerTint};
  }
  [part='messages']:not(:has(.error)) {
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
