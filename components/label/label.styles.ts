import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
    max-width: 100%;
    font-weight: 500;
    cursor: default;
  }
  u {
    text-underline-offset: 0.15em;
  }
`;
