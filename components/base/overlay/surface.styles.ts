import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

/** A native dialog and its backdrop. */
export const surfaceStyles = css`
  :host {
    display: contents;
  }
  dialog {
    position: fixed;
    inset: 0;
    flex-direction: column;
    max-width: calc(100% - ${t.gap(6)});
    max-height: calc(100% - ${t.gap(6)});
    padding: 0;
    border: 1px solid ${t.border};
    border-radius: calc(${t.radius} * 2);
    outline: 0;
    background: ${t.surface};
    color: inherit;
    box-shadow: ${t.shadow};
    white-space: normal;
    text-align: start;
  }
  dialog:is([open], :popover-open) {
    display: flex;
  }
  dialog,
  ::backdrop {
    animation: appear ${t.duration} ease-out;
  }
  :modal::backdrop {
    background: light-dark(#141e3c52, #0009);
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
`;
