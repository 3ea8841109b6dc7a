import { css } from 'lit';
import * as t from '../../theme/tokens.js';

const sheet = css`
  min-width: 100%;
  margin-bottom: 0;
  border-width: 1px 0 0;
  border-bottom-right-radius: 0;
  border-bottom-left-radius: 0;
`;

export const styles = css`
  dialog {
    width: ${t.rem(30)};
    overflow-wrap: anywhere;
  }
  .start,
  .end {
    height: 100%;
    max-width: 100%;
    max-height: none;
    border-block: 0;
    border-radius: 0;
  }
  .start {
    margin-inline-start: 0;
    border-inline-start: 0;
  }
  .end {
    margin-inline-end: 0;
    border-inline-end: 0;
  }
  .bottom {
    ${sheet}
  }
  @media (width < 30rem) {
    .center {
      ${sheet}
    }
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
    flex: auto;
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
