import type { Meta } from '@storybook/web-components-vite';
import { toast } from 'guiraffe';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Trigger', component: 'g-trigger' } satisfies Meta;

/** Any event on any element can run an action. */
export const Playground = playground(
  'g-trigger',
  { for: 'trigger-target', on: 'dblclick', action: 'open', when: '!event.shiftKey' },
  (controls) =>
    html`<g-action-scope
      ><g-action name="open" @g-action=${() => toast('Opened')}></g-action>
      <p id="trigger-target">Double-click this text, without Shift.</p>
      <g-trigger ${controls}></g-trigger
    ></g-action-scope>`,
);
