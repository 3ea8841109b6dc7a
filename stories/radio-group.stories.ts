import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Radio group', component: 'g-radio-group' } satisfies Meta;

export const Playground = playground(
  'g-radio-group',
  { label: 'Delivery', value: 'post' },
  (controls) =>
    html`<g-radio-group ${controls}
      ><g-radio value="post" description="Three to five days">Post</g-radio
      ><g-radio value="courier" description="Tomorrow">Courier</g-radio
      ><g-radio value="collect" disabled>Collect</g-radio></g-radio-group
    >`,
);

export const States = fieldStates(Playground);

export const Radio = playground(
  'g-radio',
  { value: 'post', label: 'Post', description: 'Three to five days', checked: true },
  (controls) =>
    html`<g-radio-group label="Delivery"
      ><g-radio ${controls}></g-radio><g-radio value="courier">Courier</g-radio></g-radio-group
    >`,
);

/** Options as data may have values of any type. */
export const FromData: StoryObj = {
  render: () =>
    html`<g-radio-group
      label="Invoice sent"
      orientation="horizontal"
      .options=${[
        { value: true, label: 'Yes' },
        { value: false, label: 'No' },
      ]}
    ></g-radio-group>`,
};

/** One row as high as a button, for a filter or a choice of view. An option with an empty value stands for none. */
export const Segmented: StoryObj = {
  render: () =>
    html`<g-toolbar label="Orders">
      <g-text-field type="search" icon="search" aria-label="Search"></g-text-field>
      <g-radio-group appearance="segmented" aria-label="Status"
        ><g-radio value="">All</g-radio><g-radio value="open">Open</g-radio><g-radio value="paid">Paid</g-radio
        ><g-radio value="void" disabled>Cancelled</g-radio></g-radio-group
      >
      <g-radio-group appearance="segmented" aria-label="View" value="list"
        ><g-radio value="list" icon="list">List</g-radio
        ><g-radio value="board" icon="kanban">Board</g-radio></g-radio-group
      >
    </g-toolbar>`,
};
