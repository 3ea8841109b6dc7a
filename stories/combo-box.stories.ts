import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Combo box', component: 'g-combo-box' } satisfies Meta;

export const Playground = playground(
  'g-combo-box',
  { label: 'Time zone', clearable: true },
  (controls) =>
    html`<div class="stack">
      <g-combo-box ${controls} .options=${Intl.supportedValuesOf('timeZone')}></g-combo-box>
    </div>`,
);

export const States = fieldStates(Playground);

/** `loadOptions` is asked after each pause in typing. This one takes half a second to answer. */
export const Remote: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-combo-box
        label="Currency"
        .loadOptions=${async (text: string) => {
          await new Promise((resolve) => setTimeout(resolve, 500));
          return Intl.supportedValuesOf('currency').filter((code) => code.startsWith(text.toUpperCase()));
        }}
      ></g-combo-box>
    </div>`,
};

export const Multiple: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-combo-box
        label="Time zones"
        multiple
        clearable
        .options=${Intl.supportedValuesOf('timeZone')}
        .modelValue=${['Europe/Lisbon', 'Asia/Tokyo']}
      ></g-combo-box>
    </div>`,
};

/** With `free-text`, any text becomes a tag. A pasted `a, b, c` gives three. */
export const TagInput: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-combo-box
        label="Keywords"
        hint="End each with Enter or a comma."
        multiple
        free-text
        .modelValue=${['linen', 'summer']}
      ></g-combo-box>
    </div>`,
};
