import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: flex;
    align-items: center;
    gap: ${t.gap(3)};
    min-width: ${t.rem(6)};
  }
  .meter {
    flex: 1;
    min-width: 0;
  }
  .caption {
    display: flex;
    justify-content: space-between;
    gap: ${t.gap(2)};
    margin-bottom: ${t.space};
  }
  .label {
    overflow: hidden;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .value {
    flex: none;
    color: ${t.textMuted};
    font-variant-numeric: tabular-nums;
  }
  .track {
    position: relative;
    height: ${t.gap(1.5)};
    border-radius: 1em;
    background: ${t.pressed};
    overflow: hidden;
  }
  .bar,
  progress {
    position: absolute;
    inset: 0;
    height: 100%;
  }
  /* The native element speaks, and the bar is drawn, because engines do not agree on how to style it. */
  progress {
    width: 100%;
    opacity: 0;
  }
  .bar {
    width: calc(var(--_done) * 100%);
    border-radius: inherit;
    background: light-dark(${t.accentFill}, ${t.focusColor});
    transition: width ${t.duration} linear;
  }
  :host(:state(indeterminate)) .bar {
    inset-inline-start: 30%;
    width: 40%;
    transition: none;
  }
  @media (prefers-reduced-motion: no-preference) {
    :host(:state(indeterminate)) .bar {
      animation: travel 1.4s ease-in-out infinite;
    }
  }
  @keyframes travel {
    from {
      inset-inline-start: -40%;
    }
    to {
      inset-inline-start: 100%;
    }
  }
  @media (forced-colors: active) {
    .track {
      outline: 1px solid;
    }
    .bar {
      background: Highlight;
    }
  }
`;
