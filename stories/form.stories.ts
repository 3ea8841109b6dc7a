import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Forms/Form', component: 'g-form' } satisfies Meta;

function showPayload({ currentTarget, detail }) {
  if (detail.name === 'save') currentTarget.querySelector('output').textContent = JSON.stringify(detail.payload);
}

/** The form validates when its action starts, and its typed model is the payload. */
export const WithAnAction: StoryObj = {
  render: () =>
    html`<g-action-scope @g-action=${showPayload}>
      <g-action name="save" label="Save" enabled-when="person.dirty" disabled-reason="Nothing has changed"></g-action>
      <g-action name="revert" label="Revert" command="reset" commandfor="person" enabled-when="person.dirty"></g-action>
      <div class="stack">
        <g-form id="person" action="save" .value=${{ id: 7, name: 'Ada Lovelace', contract: { salary: 84000 } }}>
          <g-text-field name="name" label="Name" required></g-text-field>
          <g-number-field name="contract.salary" label="Salary" min="0" hint="A year, before tax"></g-number-field>
          <g-checkbox name="remote">Works remotely</g-checkbox>
          <div class="row">
            <g-button action="save" variant="primary"></g-button>
            <g-button action="revert"></g-button>
          </div>
        </g-form>
        <output></output>
      </div>
    </g-action-scope>`,
};

/** A field that is hidden is not validated. */
export const DependentFields: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-form>
        <g-checkbox id="business" name="business">I am ordering for a business</g-checkbox>
        <g-text-field name="vat" label="VAT number" required visible-when="business.checked"></g-text-field>
        <g-button>Check</g-button>
      </g-form>
    </div>`,
};

const isFree = (name) => new Promise((resolve) => setTimeout(resolve, 600, name !== 'admin' || 'That name is taken.'));
const isShort = (name) => name.length < 12 || { message: 'A shorter name is easier to type.', level: 'warning' };

/** A submit waits for an async validator. A warning blocks nothing. */
export const Validators: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-form>
        <g-text-field
          name="user"
          label="User name"
          hint="Try “admin”"
          required
          .validators=${[isShort, isFree]}
        ></g-text-field>
        <g-button>Check</g-button>
      </g-form>
    </div>`,
};
