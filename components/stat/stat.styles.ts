import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: grid;
    min-width: 0;
  }
  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: ${t.space};
    margin: 0;
    padding: ${t.gap(3)} ${t.gap(4)};
    border: 1px solid ${t.border};
    border-radius: ${t.radius};
    background: ${t.surface};
  }
  dt {
    display: flex;
    justify-content: space-between;
    gap: ${t.gap(2)};
    color: ${t.textMuted};
    font-weight: 500;
  }
  dt > .icon {
    height: 1lh;
  }
  [part='label'] {
    min-width: 0;
  }
  dd {
    position: relative;
    margin: 0;
  }
  [part='value'] {
    font-size: 1.7em;
    font-weight: 600;
    letter-spacing: -0.02em;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .dash {
    color: ${t.textMuted};
  }
  .skeleton {
    display: block;
    width: min(4em, 100%);
    border-radius: ${t.radius};
    background: ${t.hover};
    color: #0000;
    animation: pulse 1s ease-in-out infinite alternate;
  }
  @keyframes pulse {
    to {
      background: ${t.pressed};
    }
  }
  /* It is one line, so that a change which arrives cannot make it wrap. */
  .footer {
    display: flex;
    gap: ${t.gap(1.5)};
    height: 1lh;
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    white-space: nowrap;
  }
  [part='change'] {
    display: flex;
    align-items: center;
    gap: ${t.gap(0.5)};
    font-weight: 500;
  }
  [part='hint'] {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .good {
    color: ${t.successText};
  }
  .bad {
    color: ${t.dangerText};
  }
`;
