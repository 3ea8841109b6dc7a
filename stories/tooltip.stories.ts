import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Feedback/Tooltip', component: 'g-tooltip' } satisfies Meta;

/** Hover, focus or long-press each one. */
export const OnAnyElement: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-button tooltip="Sends the letter now">Attribute</g-button> <g-button id="with-tooltip">Element</g-button
      ><g-tooltip for="with-tooltip">Keeps the letter as a draft</g-tooltip>
      <a href="#terms" tooltip="Opens the terms of use">A native link</a>
    </div>`,
};
