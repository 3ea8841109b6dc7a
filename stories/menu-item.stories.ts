import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Menu item', component: 'g-menu-item' } satisfies Meta;

/** Radio items between two separators uncheck each other. */
export const Playground = playground(
  'g-menu-item',
  { icon: 'refresh-cw' },
  (controls) =>
    html`<div class="row">
      <g-menu label="View">
        <g-menu-item ${controls}>Refresh</g-menu-item>
        <g-menu-item icon="printer" disabled>Print</g-menu-item>
        <g-separator></g-separator>
        <g-menu-item type="checkbox" checked>Show hidden files</g-menu-item>
        <g-separator></g-separator>
        <g-menu-item type="radio" checked>By name</g-menu-item>
        <g-menu-item type="radio">By date</g-menu-item>
      </g-menu>
    </div>`,
);

/** The action supplies label, icon, shortcut and state. A disabled one says why on hover and focus. */
export const WithActions: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="save" label="Save" icon="save" shortcut="Mod+S"></g-action>
      <g-action
        name="remove"
        label="Delete"
        icon="trash"
        enabled-when="false"
        disabled-reason="Select a file first"
      ></g-action>
      <div class="row">
        <g-menu label="File"
          ><g-menu-item action="save"></g-menu-item><g-menu-item action="remove"></g-menu-item
        ></g-menu>
      </div>
    </g-action-scope>`,
};
