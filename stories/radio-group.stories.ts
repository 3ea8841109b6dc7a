import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Fields/Radio group', component: 'g-radio-group' } satisfies Meta;

export const Playground: StoryObj = {
  args: { label: 'Delivery', orientation: 'vertical', disabled: false },
  render: (args) =>
    html`<g-radio-group label=${args.label} orientation=${args.orientation} value="post" ?disabled=${args.disabled}
      ><g-radio value="post" description="Three to five days">Post</g-radio
      ><g-radio value="courier" description="Tomorrow">Courier</g-radio
      ><g-radio value="collect" disabled>Collect</g-radio></g-radio-group
    >`,
};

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
