import { css } from 'lit';
import { focusRing } from '../../../../theme/base.styles.js';
import * as t from '../../../../theme/tokens.js';

/** The box of a field with `multiple`. It is as high as a plain one while its tags fit on one line. */
export const styles = css`
  .box:has(> .tags) {
    --_line: max(24px, ${t.controlHeight} - 8px);
    --_inset: calc((${t.controlHeight} - 2px - var(--_line)) / 2);
    --_buttons: 1;
    flex-wrap: wrap;
    gap: 3px;
    height: auto;
    min-height: ${t.controlHeight};
    padding: var(--_inset);
    padding-inline-end: calc(var(--_buttons) * var(--_line) + ${t.space});
  }
  .box:has(> .tags):has(> [part='clear']) {
    --_buttons: 2;
  }
  .box:has(> .tags):has(> [part='toggle'][hidden]) {
    --_buttons: 0;
  }
  .box:has(> .tags):has(> [part='clear'] + [part='toggle'][hidden]) {
    --_buttons: 1;
  }
  .box:has(> .tags) > :is(.icon-button, .icon) {
    position: absolute;
    top: var(--_inset);
    height: var(--_line);
  }
  .box:has(> .tags) > [part='toggle'] {
    inset-inline-end: 0;
  }
  .box:has(> .tags) > #control + [part='clear'] {
    inset-inline-end: calc((var(--_buttons) - 1) * var(--_line) + ${t.space});
  }
  .box:has(> .tags) > :is(input, button)#control {
    flex: 1 1 4em;
    height: var(--_line);
    padding-inline: calc(${t.gap(2.5)} - var(--_inset)) 0;
  }
  /* An empty input needs room only for its caret, and so does not start a line of its own. */
  .box:has(> .tags > .tag) > input#control {
    flex-basis: 8px;
    width: 8px;
    padding-inline-start: ${t.space};
  }
  .box:has(> .typing > .tag) > input#control {
    flex-basis: 6em;
  }
  .box:has(> .tags > .tag) > #control::placeholder {
    color: #0000;
  }
  /* The button of a select lies under the tags. Its text is for assistive technology. */
  .box:has(> .tags > .tag) > button#control {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }
  .box:has(> .tags) > button#control::before {
    content: '';
    position: absolute;
    inset: 0;
  }
  .tags {
    display: contents;
  }
  .tag {
    display: flex;
    order: -1;
    align-items: center;
    gap: ${t.space};
    max-width: calc(100% - 12px);
    height: var(--_line);
    padding-inline: ${t.gap(2)};
    border: 1px solid #0000;
    border-radius: max(0px, ${t.radius} - 2px);
    background: ${t.pressed};
    white-space: nowrap;
    cursor: default;
  }
  .tag:has(button) {
    padding-inline-end: 0;
  }
  .tag > bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .tag.pending {
    color: ${t.textMuted};
    background: ${t.hover};
  }
  .tag.wrong {
    border: 1px dashed ${t.dangerText};
    background: ${t.dangerTint};
    color: ${t.dangerText};
  }
  .tag > .icon-button {
    z-index: 1;
    margin-inline: calc(-1 * ${t.space}) -1px;
    font-size: 0.85em;
  }
  .tag > .icon-button:focus-visible {
    outline: 0;
  }
  .tag:has(:focus-visible) {
    ${focusRing}
    outline-offset: -1px;
  }
  .box:has(.tag :focus-visible) {
    outline: 0;
  }
`;
