import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    color: inherit;
    font-size: inherit;
    vertical-align: -0.2em;
  }
  span {
    display: flex;
  }
`;
