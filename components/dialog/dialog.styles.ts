import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  dialog {
    width: ${t.rem(30)};
    overflow-wrap: anywhere;
  }
  .header,
  .footer {
    display: flex;
    justify-content: end;
    gap: ${t.gap(2)};
    padding: ${t.gap(3)} ${t.gap(5)};
  }
  .header {
    padding-block: ${t.gap(4)} ${t.gap(2)};
    padding-inline-end: ${t.gap(4)};
  }
  h2 {
    flex: 1;
    align-self: center;
    margin: 0;
    font-size: 1.143em;
    font-weight: 600;
  }
  .body {
    padding: ${t.space} ${t.gap(5)} ${t.gap(5)};
    outline-offset: -2px;
    overflow: auto;
    overscroll-behavior: contain;
  }
  .footer {
    flex-wrap: wrap;
    border-top: 1px solid ${t.border};
    background: ${t.surfaceMuted};
  }
`;
