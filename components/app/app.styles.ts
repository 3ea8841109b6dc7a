import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { contentStyles } from '../base/element/content.styles.js';

/** Adopted by the document, so that the frame fills the window of a page with no stylesheet. */
export const pageStyles = css`
  @layer guiraffe {
    body {
      margin: 0;
    }
  }
`;

export const styles = css`
  :host {
    display: block;
    height: 100dvh;
    background: ${t.canvas};
  }
  .frame {
    --_bar-height: calc(${t.controlHeight} + ${t.gap(4)});
    position: relative;
    display: grid;
    grid-template:
      'side bar' auto
      'side main' minmax(0, 1fr)
      'side footer' auto
      / auto minmax(0, 1fr);
    height: 100%;
  }
  header {
    display: contents;
  }
  .skip {
    position: absolute;
    z-index: 1;
    inset-block-start: ${t.gap(2)};
    inset-inline-start: ${t.gap(2)};
    padding: ${t.gap(1.5)} ${t.gap(3)};
    border-radius: ${t.radius};
    background: ${t.accentFill};
    color: ${t.textOnFill};
    font-weight: 500;
    text-decoration: none;
  }
  .skip:not(:focus) {
    clip-path: inset(50%);
  }

  .sidebar {
    display: flex;
    flex-direction: column;
    grid-area: side;
    width: ${t.rem(14)};
    min-height: 0;
    border-inline-end: 1px solid ${t.border};
    background: ${t.surface};
  }
  :host(:state(collapsed)) .sidebar {
    width: calc(var(--_bar-height) + 1px);
  }
  .top,
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: ${t.gap(2)};
    min-height: var(--_bar-height);
    padding: ${t.space} ${t.gap(2)};
  }
  .icon-button {
    width: ${t.controlHeight};
    height: ${t.controlHeight};
    border-radius: ${t.radius};
  }
  :host(:dir(rtl)) [part='toggle-icon'] {
    scale: -1 1;
  }
  .name {
    display: flex;
    flex: auto;
    align-items: center;
    gap: ${t.gap(2)};
    min-width: 0;
    padding-inline-start: ${t.space};
    font-size: 1.07em;
    font-weight: 600;
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: ${t.rem(1.5)};
    height: ${t.rem(1.5)};
    border-radius: ${t.radius};
    background: ${t.accentFill};
    color: ${t.textOnFill};
    font-size: 0.85em;
  }
  [part='label'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [name='nav'] {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: ${t.gap(4)};
    padding: ${t.gap(2)};
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  [name='nav']::slotted(*) {
    flex: none;
  }
  [name='nav']::slotted(:nth-last-child(2 of [slot='nav'])) {
    margin-bottom: auto;
  }

  dialog {
    width: min(${t.rem(18)}, 85%);
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
    margin-inline-end: auto;
    padding: 0;
    border: 0;
    color: inherit;
    box-shadow: ${t.shadow};
  }
  dialog > .sidebar {
    width: 100%;
    height: 100%;
  }
  ::backdrop {
    background: light-dark(#141e3c52, #0009);
  }

  .bar {
    grid-area: bar;
    padding-inline: ${t.gap(6)};
    border-bottom: 1px solid ${t.border};
    background: ${t.surface};
  }
  [name='header'] {
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: end;
    gap: ${t.gap(2)};
    min-width: 0;
  }
  main {
    display: flex;
    flex-direction: column;
    grid-area: main;
    gap: ${t.gap(3)};
    padding: ${t.gap(5)} ${t.gap(6)};
    overflow: auto;
  }
  main:focus-visible {
    outline-offset: -2px;
  }
  ${contentStyles}
  slot:not([name])::slotted(g-router) {
    flex: 1;
  }
  footer {
    grid-area: footer;
  }
  :host(:state(narrow)) .bar {
    gap: 0;
    padding-inline: ${t.space} ${t.gap(3)};
  }
  :host(:state(narrow)) main {
    padding: ${t.gap(3)};
  }

  @media print {
    :host {
      height: auto;
      background: none;
    }
    header {
      display: none;
    }
    .frame,
    main {
      display: block;
      overflow: visible;
    }
  }
`;
