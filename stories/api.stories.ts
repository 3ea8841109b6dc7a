import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';
import { serveShop } from './shop-server.js';

export default { title: 'Servers/API', component: 'g-api', beforeEach: serveShop } satisfies Meta;

/** It shows nothing itself. It says how the addresses under its `base` are asked. */
export const Playground = playground(
  'g-api',
  { base: '/api/', dialect: 'django' },
  (controls) =>
    html`<g-api ${controls}></g-api><g-text>The table, form and actions under this base follow it.</g-text>`,
);

/** One dialog creates and edits, and one action marks all selected orders. The server here is a stand-in. */
export const Records: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="new" label="New" icon="plus" command="show-modal" commandfor="editor"></g-action>
      <g-action
        name="edit"
        label="Edit"
        icon="pencil"
        command="show-modal"
        commandfor="editor"
        payload="orders.selected"
        enabled-when="orders.selected"
      ></g-action>
      <g-action
        name="save"
        label="Save"
        request="POST /shop/orders"
        update-request="PATCH /shop/orders/{payload.id}"
        success-message="Saved {result.number}"
        then="reload"
      ></g-action>
      <g-action
        name="pay"
        label="Mark as paid"
        icon="check"
        each="orders.selection"
        request="PATCH /shop/orders/{item.id}"
        payload="{ paid: true }"
        then="reload"
      ></g-action>
      <g-action name="reload" label="Reload" command="reload" commandfor="orders"></g-action>
      <g-toolbar label="Orders">
        <g-button action="new"></g-button><g-button action="edit"></g-button><g-button action="pay"></g-button>
      </g-toolbar>
      <g-table
        id="orders"
        label="Orders"
        src="/shop/orders"
        row-key="id"
        selection-mode="multiple"
        checkboxes
        action="edit"
      >
        <g-column field="number"></g-column>
        <g-column field="total" transform="currency:EUR"></g-column>
        <g-column field="paid" type="boolean"></g-column>
      </g-table>
      <g-dialog id="editor" label="Order">
        <g-form action="save" src="/shop/orders/{payload.id}">
          <g-text-field name="number" label="Number" required></g-text-field>
          <g-number-field name="total" label="Total" currency="EUR" required></g-number-field>
          <g-checkbox name="paid" label="Paid"></g-checkbox>
        </g-form>
        <g-button slot="footer" action="save" variant="primary"></g-button>
      </g-dialog>
    </g-action-scope>`,
};
