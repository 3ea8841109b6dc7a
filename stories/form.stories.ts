import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Forms/Form', component: 'g-form' } satisfies Meta;

function showPayload({ currentTarget, detail }) {
  if (detail.name === 'save') currentTarget.querySelector('output').textContent = JSON.stringify(detail.payload);
}

/** The form validates when its action starts, and its typed model is the payload. */
export const Playground = playground(
  'g-form',
  { action: 'save' },
  (controls) =>
    html`<g-action-scope @g-action=${showPayload}>
      <g-action name="save" label="Save" enabled-when="person.dirty" disabled-reason="Nothing has changed"></g-action>
      <g-action name="revert" label="Revert" command="reset" commandfor="person" enabled-when="person.dirty"></g-action>
      <div class="stack">
        <g-form id="person" ${controls} .value=${{ id: 7, name: 'Ada Lovelace', contract: { salary: 84000 } }}>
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
);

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

/** Native controls join with no glue, and give typed values. */
export const NativeControls: StoryObj = {
  render: () =>
    html`<g-action-scope @g-action=${showPayload}>
      <g-action name="save" label="Save"></g-action>
      <div class="stack">
        <g-form action="save">
          <label>Title <input name="title" required /></label>
          <label>Copies <input name="copies" type="number" min="1" value="1" /></label>
          <label>Limit <input name="limit" transform="fileSize" value="2 MB" /></label>
          <label><input name="duplex" type="checkbox" /> Print on both sides</label>
          <g-button action="save" variant="primary"></g-button>
        </g-form>
        <output></output>
      </div>
    </g-action-scope>`,
};

/** The payload is loaded, success closes the dialog, and Cancel or Escape asks before an edit is lost. */
export const InADialog: StoryObj = {
  render: () =>
    html`<g-action-scope @g-action=${showPayload}>
      <g-action name="edit" label="Edit…" command="show-modal" commandfor="editor"></g-action>
      <g-action name="cancel" label="Cancel" command="request-close" commandfor="editor"></g-action>
      <g-action name="save" label="OK"></g-action>
      <div class="row">
        <g-button action="edit" .payload=${{ id: 7, name: 'Ada Lovelace' }}></g-button>
        <g-button action="edit">New…</g-button>
        <output></output>
      </div>
      <g-dialog id="editor" label="Person">
        <g-form action="save"><g-text-field name="name" label="Name" required></g-text-field></g-form>
        <g-button slot="footer" action="cancel"></g-button>
        <g-button slot="footer" action="save" variant="primary"></g-button>
      </g-dialog>
    </g-action-scope>`,
};

/** Type something, and reload the page. The password is not kept. */
export const Draft: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-action name="send-ticket" label="Send" success-message="Sent"></g-action>
      <g-form action="send-ticket" draft="catalog-ticket">
        <g-text-field name="subject" label="Subject" required></g-text-field>
        <g-text-area name="text" label="What happened?"></g-text-area>
        <g-password-field name="pin" label="Support PIN"></g-password-field>
        <g-button action="send-ticket" variant="primary"></g-button>
      </g-form>
    </div>`,
};
