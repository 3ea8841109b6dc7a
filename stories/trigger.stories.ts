import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { toast } from 'guiraffe';
import { html } from 'lit';

export default { title: 'Actions/Trigger', component: 'g-trigger' } satisfies Meta;

/** Any event on any element can run an action. */
export const DoubleClick: StoryObj = {
  render: () =>
    html`<g-action-scope
      ><g-action name="open" @g-action=${() => toast('Opened')}></g-action>
      <p id="trigger-target">Double-click this text, without Shift.</p>
      <g-trigger for="trigger-target" on="dblclick" action="open" when="!event.shiftKey"></g-trigger
    ></g-action-scope>`,
};
