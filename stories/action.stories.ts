import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { Failure, toast } from 'guiraffe';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Action', component: 'g-action' } satisfies Meta;

/** An expression reads the state of another element by its id. */
export const Playground = playground(
  'g-action',
  {
    name: 'accept',
    label: 'Accept',
    icon: 'check',
    'enabled-when': 'terms.checked',
    'disabled-reason': 'Agree to the terms first',
  },
  (controls) =>
    html`<g-action-scope>
      <g-action ${controls} @g-action=${() => toast('Accepted', { variant: 'success' })}></g-action>
      <div class="row">
        <g-checkbox id="terms" label="I agree to the terms"></g-checkbox
        ><g-button action="accept" variant="primary"></g-button>
      </div>
    </g-action-scope>`,
);

/** A listener is the handler. The action runs until its work ends, and a failure shows as a toast. */
export const Work: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action
        name="sync"
        label="Sync"
        icon="refresh-cw"
        @g-action=${({ detail }) => detail.waitUntil(new Promise((resolve) => setTimeout(resolve, 1500)))}
      ></g-action>
      <g-action
        name="print"
        label="Print"
        icon="printer"
        error-message="Could not print"
        @g-action=${({ detail }) => detail.waitUntil(Promise.reject(new Failure('The printer is out of paper.')))}
      ></g-action>
      <div class="row"><g-button action="sync"></g-button><g-button action="print"></g-button></div>
    </g-action-scope>`,
};
