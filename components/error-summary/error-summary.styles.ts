import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }
  /* Out of the flow, so that it adds no gap, and not hidden, so that it is a live region already. */
  :host(:state(empty)) {
    position: absolute;
  }
  .box {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: ${t.space} ${t.gap(2)};
    padding: ${t.gap(3)};
    border: 1px solid color-mix(in oklab, currentColor 22%, transparent);
    border-radius: ${t.radius};
    background: ${t.dangerTint};
    color: ${t.dangerText};
    overflow-wrap: anywhere;
  }
  .icon {
    height: 1lh;
  }
  strong {
    font-weight: 600;
  }
  ul {
    display: grid;
    grid-column: 2;
    gap: ${t.space};
    margin: 0;
    padding: 0;
    list-style: none;
  }
  a {
    border-radius: 2px;
    color: inherit;
    text-underline-offset: 0.15em;
  }
  /* As in a field's own message. */
  a:not(:lang(ar), :lang(he)) {
    unicode-bidi: plaintext;
  }
`;
