import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Toolbar', component: 'g-toolbar' } satisfies Meta;

/** One tab stop; the arrow keys move within it. */
export const Playground = playground(
  'g-toolbar',
  { label: 'File' },
  (controls) =>
    html`<g-toolbar ${controls}
      ><g-button icon="plus">New</g-button><g-button icon="folder-open">Open</g-button><g-separator></g-separator>
      <g-button icon="scissors" variant="quiet" icon-only>Cut</g-button
      ><g-button icon="copy" variant="quiet" icon-only>Copy</g-button
      ><g-button icon="clipboard-paste" variant="quiet" icon-only>Paste</g-button></g-toolbar
    >`,
);

export const Vertical: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-toolbar label="View" orientation="vertical"
        ><g-button icon="zoom-in" icon-only>Zoom in</g-button><g-button icon="zoom-out" icon-only>Zoom out</g-button
        ><g-separator></g-separator><g-button icon="maximize" icon-only>Fit</g-button></g-toolbar
      >
    </div>`,
};

/** Buttons that have no room go into a menu. These come from `items`. */
export const Overflowing: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="cut" label="Cut" icon="scissors"></g-action>
      <g-action name="copy" label="Copy" icon="copy"></g-action>
      <g-action name="paste" label="Paste" icon="clipboard-paste"></g-action>
      <g-action name="find" label="Find and replace" icon="search"></g-action>
      <g-action name="print" label="Print" icon="printer"></g-action>
      <div class="stack">
        <g-toolbar label="Edit" .items=${['cut', 'copy', 'paste', null, 'find', 'print']}></g-toolbar>
      </div>
    </g-action-scope>`,
};
