import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Fields/Slider', component: 'g-slider' } satisfies Meta;

export const Playground: StoryObj = {
  args: { label: 'Zoom', min: 50, max: 200, step: 5, ticks: '25', unit: '%', disabled: false },
  render: (args) =>
    html`<div class="stack">
      <g-slider
        label=${args.label}
        min=${args.min}
        max=${args.max}
        step=${args.step}
        ticks=${args.ticks}
        unit=${args.unit}
        ?disabled=${args.disabled}
      ></g-slider>
    </div>`,
};
