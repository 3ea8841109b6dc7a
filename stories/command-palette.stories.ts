import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { ActionRepository, toast } from 'guiraffe';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Command palette', component: 'g-command-palette' } satisfies Meta;

const announce = (event: CustomEvent<{ name: string }>) =>
  event.detail.name === 'commands' || toast(`Ran “${event.detail.name}”`);

/** It offers the actions of the scope that has the focus. */
export const Playground = playground(
  'g-command-palette',
  {},
  (controls) =>
    html`<g-action-scope @g-action=${announce}>
      <g-action name="new" label="New file" icon="file-plus" shortcut="n f"></g-action>
      <g-action name="save" label="Save" icon="save" shortcut="Mod+S"></g-action>
      <g-action name="export" label="Export as CSV" icon="download"></g-action>
      <g-action name="grid" label="Show grid lines" checked-when="true"></g-action>
      <g-action
        name="remove"
        label="Delete"
        icon="trash"
        enabled-when="false"
        disabled-reason="Select a row"
      ></g-action>
      <g-action name="commands" label="Commands…" icon="search" command="show" commandfor="palette"></g-action>
      <g-button action="commands"></g-button>
      <g-command-palette id="palette" ${controls}></g-command-palette>
    </g-action-scope>`,
);

export const FiveThousandActions: StoryObj = {
  render: () => {
    const repository = new ActionRepository();
    for (let number = 1; number <= 5000; number++)
      repository.add({ name: `report${number}`, label: `Open report ${number}`, icon: 'file-text' });
    return html`<g-action-scope .repository=${repository} @g-action=${announce}>
      <g-action name="commands" label="Commands…" icon="search" command="show" commandfor="large"></g-action>
      <g-button action="commands"></g-button>
      <g-command-palette id="large" shortcut="F2"></g-command-palette>
    </g-action-scope>`;
  },
};
