import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Action scope', component: 'g-action-scope' } satisfies Meta;

/** Both buttons name the action `save`; each gets the nearest one. */
export const Playground = playground(
  'g-action-scope',
  {},
  (controls) =>
    html`<g-action-scope ${controls}>
      <g-action name="save" label="Save all" icon="save"></g-action>
      <div class="row">
        <g-button action="save"></g-button>
        <g-action-scope
          ><g-action name="save" label="Save letter" icon="mail"></g-action><g-button action="save"></g-button
        ></g-action-scope>
      </div>
    </g-action-scope>`,
);
