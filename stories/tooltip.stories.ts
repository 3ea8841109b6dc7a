import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Feedback/Tooltip', component: 'g-tooltip' } satisfies Meta;

/** Hover, focus or long-press each one. */
export const Playground = playground(
  'g-tooltip',
  { for: 'with-tooltip' },
  (controls) =>
    html`<div class="row">
      <g-button tooltip="Sends the letter now">Attribute</g-button> <g-button id="with-tooltip">Element</g-button
      ><g-tooltip ${controls}>Keeps the letter as a draft</g-tooltip>
      <a href="#terms" tooltip="Opens the terms of use">A native link</a>
    </div>`,
);
