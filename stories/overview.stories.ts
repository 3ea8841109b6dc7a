import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { validated } from './playground.js';

export default { title: 'Foundations/Overview', tags: ['!autodocs'] } satisfies Meta;

const stock = [
  { id: 1, part: 'Bolt', count: 1200, paid: true },
  { id: 2, part: 'Washer', count: 85, paid: false },
  { id: 3, part: 'Hinge', count: 310, paid: true },
];
const options = html`<g-option value="draft" icon="pencil">Draft</g-option
  ><g-option value="live" icon="globe">Published</g-option
  ><g-option value="old" icon="lock" disabled>Archived</g-option>`;
const items = html`<g-menu-item action="save"></g-menu-item><g-menu-item icon="printer" disabled>Print</g-menu-item
  ><g-separator></g-separator><g-menu-item type="checkbox" checked>Word wrap</g-menu-item>`;

const actions = html`<g-panel label="Actions"
  ><div class="stack">
    <g-menu-bar label="Editor"><g-menu label="File">${items}</g-menu><g-menu label="View">${items}</g-menu></g-menu-bar>
    <g-toolbar label="Edit"
      ><g-button action="rename"></g-button><g-separator></g-separator
      ><g-toggle-button icon="bold" variant="quiet" icon-only checked>Bold</g-toggle-button
      ><g-toggle-button icon="italic" variant="quiet" icon-only>Italic</g-toggle-button></g-toolbar
    >
    <div class="row">
      <g-button action="save" variant="primary"></g-button><g-button id="cancel">Cancel</g-button
      ><g-button variant="quiet">More</g-button><g-button variant="danger">Delete</g-button>
      <g-button disabled>Disabled</g-button><g-button variant="primary" disabled>Disabled</g-button
      ><g-button busy>Busy</g-button><g-menu-button label="Export">${items}</g-menu-button>
      <g-button size="small">Small</g-button><g-button size="large">Large</g-button>
      <g-button id="about" icon="info">About</g-button>
      <g-popover for="about" label="Totals">They include tax and shipping.</g-popover>
    </div>
    <g-menu label="Document">${items}</g-menu>
  </div></g-panel
>`;

/** Every field, in one state. */
const fields = (title: string, { invalid = false, disabled = false }) =>
  html`<g-panel label=${title}
    ><g-form ${invalid ? validated : undefined}
      ><g-fieldset aria-label=${title} ?disabled=${disabled}>
        <g-text-field
          label="Text"
          icon="search"
          value=${invalid ? '' : 'Lovelace'}
          hint="As on your passport."
          required
          clearable
        ></g-text-field>
        <g-password-field label="Password" value="secret" minlength=${invalid ? 12 : 1}></g-password-field>
        <g-number-field label="Number" value="1234.5" max=${invalid ? 99 : 9999} step-buttons></g-number-field>
        <g-date-field label="Date" value=${invalid ? '' : '2024-03-04'} required></g-date-field>
        <g-time-field label="Time" value=${invalid ? '' : '14:30'} required></g-time-field>
        <g-date-range-field
          label="Date range"
          value=${invalid ? '' : '2024-03-04/2024-03-09'}
          presets
          required
        ></g-date-range-field>
        <g-date-time-field
          label="Date and time"
          value=${invalid ? '' : '2024-03-04T14:30'}
          required
        ></g-date-time-field>
        <g-select label="Select" value=${invalid ? '' : 'draft'} required>${options}</g-select>
        <g-combo-box label="Combo box" value=${invalid ? '' : 'live'} required>${options}</g-combo-box>
        <g-color-field label="Colour" value=${invalid ? '' : '#0f8b8d'} required></g-color-field>
        <g-text-area
          label="Text area"
          rows="2"
          value=${invalid ? '' : 'Leave it at the gate.'}
          maxlength="80"
          counter
          required
        ></g-text-area>
        <g-list-box label="List box" size="3" value=${invalid ? '' : 'live'} required>${options}</g-list-box>
        <g-file-field label="File" required></g-file-field>
        <g-slider label="Slider" value="40" unit="%"></g-slider>
        <g-radio-group label="Radio group" orientation="horizontal" value=${invalid ? '' : 'post'} required
          ><g-radio value="post">Post</g-radio><g-radio value="courier">Courier</g-radio></g-radio-group
        >
        <g-radio-group label="Segmented" appearance="segmented" value=${invalid ? '' : 'day'} required
          ><g-radio value="day">Day</g-radio><g-radio value="week">Week</g-radio></g-radio-group
        >
        <g-checkbox-group label="Checkbox group" orientation="horizontal" value=${invalid ? '' : 'Mail'} required
          ><g-option>Mail</g-option><g-option>Phone</g-option></g-checkbox-group
        >
        <g-combo-box label="Tags" multiple free-text value=${invalid ? '' : 'Gift'} required></g-combo-box>
        <g-checkbox label="Checkbox" ?checked=${!invalid} required></g-checkbox>
        <g-switch label="Switch" ?checked=${!invalid} required></g-switch> </g-fieldset></g-form
  ></g-panel>`;

const form = html`<g-panel label="Form" collapsible
  ><g-form ${validated} .value=${{ copies: ['ada@example.org'], to: '', priority: 'Low' }}>
    <g-error-summary></g-error-summary>
    <g-percent-layout columns="end/preferred 8px full/preferred(3cm)/1" side-labels
      ><g-text-field label="Recipient" name="to" required></g-text-field
    ></g-percent-layout>
    <g-field-array name="copies" label="Copies"
      ><template><g-text-field aria-label="Address"></g-text-field></template
    ></g-field-array>
    <g-schema-fields
      .schema=${{ properties: { priority: { enum: ['Low', 'High'] } }, required: ['priority'] }}
    ></g-schema-fields>
    <g-button-layout
      ><g-button type="reset">Reset</g-button><g-button variant="primary">Send</g-button></g-button-layout
    >
  </g-form></g-panel
>`;

const wizard = html`<g-panel label="Wizard"
  ><g-form
    ><g-wizard>
      <g-step label="Account"><g-text-field label="Email" name="email" type="email" required></g-text-field></g-step>
      <g-step label="Address"><g-text-field label="City" name="city"></g-text-field></g-step>
      <g-step label="Confirm"
        ><g-checkbox label="I accept the terms" name="terms" required></g-checkbox
      ></g-step> </g-wizard></g-form
></g-panel>`;

const feedback = html`<g-panel label="Content and feedback"
  ><div class="stack">
    <div class="row">
      <g-icon name="globe"></g-icon><g-text icon="circle-check" variant="success">Saved</g-text><g-spinner></g-spinner
      ><g-badge>Draft</g-badge><g-badge variant="info">New</g-badge><g-badge variant="warning">Due</g-badge
      ><g-badge variant="danger">Late</g-badge>
    </div>
    <g-progress label="Uploading" value="0.4"></g-progress>
    <g-alert variant="warning" heading="Almost full" closable>The disk has 2 GB left.</g-alert>
    <g-toast variant="success" heading="Saved">Your changes are live.</g-toast>
  </div></g-panel
>`;

const data = html`<g-panel label="Data"
  ><div class="stack">
    <g-table id="stock" label="Stock" row-key="id" style="height: 9.5rem" .rows=${stock} .selection=${[2]}></g-table>
    <g-tabs label="Views">
      <g-tab label="Files" icon="folder"
        ><g-tree label="Files" style="height: 7rem"
          ><g-tree-item label="Documents" icon="folder" expanded
            ><g-tree-item icon="file-text">Budget</g-tree-item></g-tree-item
          ><g-tree-item icon="image">Harbour</g-tree-item></g-tree
        ></g-tab
      >
      <g-tab label="Parts" closable
        ><g-table label="Parts" .rows=${stock}
          ><g-column-group label="Stock"
            ><g-column field="part" sortable filterable></g-column></g-column-group></g-table
      ></g-tab>
      <g-tab label="Billing" disabled></g-tab>
    </g-tabs></div
></g-panel>`;

const windows = html`<g-panel label="Layout and windows" flush
  ><g-border-layout class="tall">
    <g-splitter label="Notes" orientation="vertical" position="20%"
      ><div class="row" style="padding: 12px">
        <g-label for="note" label="Note"></g-label><g-text-field id="note" style="flex: 1 0 0"></g-text-field>
      </div>
      <g-desktop
        ><g-window label="Letter" icon="file-text" x="12" y="12" width="240"
          ><g-text-field label="Subject"></g-text-field></g-window></g-desktop
    ></g-splitter>
    <g-status-bar slot="south"><g-text icon="folder">12 items</g-text><g-text slot="end">Ready</g-text></g-status-bar>
  </g-border-layout></g-panel
>`;

const application = html`<g-panel label="Application" flush
  ><g-app label="Shop" icon="star" class="tall">
    <g-nav slot="nav" label="Main"
      ><g-nav-item icon="house" current>Overview</g-nav-item><g-nav-item action="save"></g-nav-item
    ></g-nav>
    <g-avatar slot="header" label="Head Office"></g-avatar>
    <g-router
      ><g-page path="*" label="Overview"
        ><g-breadcrumbs><a href="#/">Shop</a><span>Overview</span></g-breadcrumbs
        ><g-stat
          label="Revenue"
          value="18420.5"
          transform="currency:EUR"
          change="0.125"
          hint="on last month"
        ></g-stat></g-page
    ></g-router> </g-app
></g-panel>`;

/** Rename opens the dialog, Mod+K the command palette, and a right click on the table its menu. */
export const Overview: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="save" label="Save" icon="save" shortcut="Mod+S"></g-action>
      <g-action name="rename" label="Rename…" icon="pencil" command="show-modal" commandfor="rename"></g-action>
      <div class="cards">
        ${fields('Fields', {})}${fields('Invalid fields', { invalid: true })}${fields('Disabled fields', { disabled: true })}
      </div>
      <div class="cards">${actions}${feedback}${form}${wizard}${data}${windows}</div>
      ${application}
      <g-tooltip for="cancel">Leaves everything as it was</g-tooltip>
      <g-context-menu for="stock" label="Row">${items}</g-context-menu>
      <g-api base="/api/" dialect="django"></g-api><g-data></g-data>
      <g-trigger for="stock" on="dblclick" action="rename"></g-trigger>
      <g-command-palette></g-command-palette>
      <g-dialog id="rename" label="Rename"><g-text-field label="Name" value="Harbour"></g-text-field></g-dialog>
    </g-action-scope>`,
};
