import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Fields/Checkbox', component: 'g-checkbox' } satisfies Meta;

export const Playground = playground(
  'g-checkbox',
  { label: 'Send me the newsletter', hint: 'Once a month', checked: true },
  (controls) => html`<g-checkbox ${controls}></g-checkbox>`,
);

export const States: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-checkbox>Unchecked</g-checkbox>
      <g-checkbox checked>Checked</g-checkbox>
      <g-checkbox required>Required</g-checkbox>
      <g-checkbox checked disabled>Disabled</g-checkbox>
    </div>`,
};

/** Both controls show one action, so they stay in step. */
export const WithAnAction: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="wrap" label="Wrap lines" checked></g-action>
      <div class="row"><g-checkbox action="wrap"></g-checkbox><g-button action="wrap"></g-button></div>
    </g-action-scope>`,
};

/** Mixed, until the user toggles it. */
export const Mixed: StoryObj = { render: () => html`<g-checkbox indeterminate>All regions</g-checkbox>` };
