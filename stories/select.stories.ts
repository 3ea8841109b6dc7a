import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Fields/Select', component: 'g-select' } satisfies Meta;

export const Playground: StoryObj = {
  args: { label: 'Status', placeholder: 'Choose one', clearable: true, required: false, disabled: false },
  render: (args) =>
    html`<div class="stack">
      <g-select
        label=${args.label}
        placeholder=${args.placeholder}
        ?clearable=${args.clearable}
        ?required=${args.required}
        ?disabled=${args.disabled}
        ><g-option value="draft" icon="pencil">Draft</g-option
        ><g-option value="review" icon="eye" description="Two approvals">In review</g-option
        ><g-option value="live" icon="globe">Published</g-option
        ><g-option value="locked" icon="lock" disabled>Archived</g-option></g-select
      >
    </div>`,
};

/** Options as data may have values of any type. */
export const FiftyThousandOptions: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-select
        label="Part"
        value="25000"
        .options=${Array.from({ length: 50_000 }, (_, value) => ({ value, label: `Part ${value + 1}` }))}
      ></g-select>
    </div>`,
};
