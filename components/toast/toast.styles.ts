import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
    pointer-events: auto;
  }
  .toast {
    display: flex;
    align-items: start;
    gap: ${t.gap(2.5)};
    padding: ${t.gap(2)};
    padding-inline-start: ${t.gap(3.5)};
    border: 1px solid ${t.border};
    border-radius: calc(${t.radius} + 2px);
    background: ${t.surfaceRaised};
    box-shadow: ${t.shadow};
    animation: arrive ${t.duration} ease-out;
  }
  .toast > * {
    margin-block: ${t.space};
  }
  .toast > .icon {
    margin-top: ${t.gap(2)};
    color: ${t.accentText};
  }
  .success > .icon {
    color: ${t.successText};
  }
  .warning > .icon {
    color: ${t.warningText};
  }
  .danger > .icon {
    color: ${t.dangerText};
  }
  .toast > .content {
    position: relative;
    flex: 1;
    min-width: 0;
    max-height: 40vh;
    margin-block: ${t.gap(1.5)};
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .waiting {
    visibility: hidden;
  }
  .toast > g-button {
    flex: none;
    max-width: 45%;
    margin-block: 3px;
  }
  .heading {
    font-weight: 600;
  }
  slot {
    white-space: var(--_breaks);
  }
  /* As in a field's message. */
  slot:dir(rtl):not(:lang(ar), :lang(he)) {
    display: inline;
    unicode-bidi: plaintext;
  }
  .heading + slot {
    color: ${t.textMuted};
  }
  @keyframes arrive {
    from {
      opacity: 0;
      translate: 0 8px;
    }
  }
`;

export const regionStyles = css`
  :host {
    position: fixed !important;
    inset: auto !important;
    inset-block-end: 0 !important;
    inset-inline-end: 0 !important;
    display: flex;
    flex-direction: column;
    justify-content: end;
    gap: ${t.gap(2)};
    box-sizing: border-box;
    width: min(${t.rem(26)}, 100vw) !important;
    max-height: 100dvh;
    margin: 0 !important;
    padding: ${t.gap(4)} !important;
    padding-bottom: calc(${t.gap(4)} + var(--_floor, 0px)) !important;
    border: 0 !important;
    background: none !important;
    overflow: visible !important;
    pointer-events: none;
  }
  :host([data-edge]) {
    justify-content: start;
    max-height: var(--_room);
    overflow: auto !important;
  }
  :host([data-edge='top']) {
    inset-block: 0 auto !important;
    padding-bottom: ${t.gap(4)} !important;
  }
`;
