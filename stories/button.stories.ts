import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Button', component: 'g-button' } satisfies Meta;

export const Playground = playground(
  'g-button',
  { label: 'Save', icon: 'save', variant: 'primary' },
  (controls) => html`<g-button ${controls}></g-button>`,
);

export const Variants: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-button variant="primary">Save</g-button>
      <g-button>Cancel</g-button>
      <g-button variant="quiet">More</g-button>
      <g-button variant="danger">Delete</g-button>
    </div>`,
};

export const Sizes: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-button size="small">Small</g-button>
      <g-button>Medium</g-button>
      <g-button size="large">Large</g-button>
    </div>`,
};

export const IconsAndLinks: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-button icon="plus">New</g-button>
      <g-button icon="trash" icon-only>Delete</g-button>
      <g-button icon="external-link" href="https://lit.dev" target="_blank">Lit</g-button>
    </div>`,
};

/** A button that its action disables stays focusable, and says why on hover and focus. */
export const States: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="publish" label="Publish" disabled disabled-reason="The page has no title"></g-action>
      <div class="row">
        <g-button action="publish"></g-button>
        <g-button disabled>Disabled</g-button>
        <g-button variant="primary" busy>Saving</g-button>
      </div>
    </g-action-scope>`,
};
