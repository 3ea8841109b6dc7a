import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Select', component: 'g-select' } satisfies Meta;

export const Playground = playground(
  'g-select',
  { label: 'Status', placeholder: 'Choose one', clearable: true },
  (controls) =>
    html`<div class="stack">
      <g-select ${controls}
        ><g-option value="draft" icon="pencil">Draft</g-option
        ><g-option value="review" icon="eye" description="Two approvals">In review</g-option
        ><g-option value="live" icon="globe">Published</g-option
        ><g-option value="locked" icon="lock" disabled>Archived</g-option></g-select
      >
    </div>`,
);

export const States = fieldStates(Playground);

/** A `<g-option>` also serves a combo box and a list box. */
export const Option = playground(
  'g-option',
  { value: 'review', label: 'In review', icon: 'eye', description: 'Two approvals', selected: true },
  (controls) =>
    html`<div class="stack">
      <g-select label="Status"
        ><g-option ${controls}></g-option><g-option value="live" icon="globe">Published</g-option></g-select
      >
    </div>`,
);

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

/** The list stays open while options are checked. Backspace removes the last tag, and Left goes to the tags. */
export const Multiple: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-select label="Channels" multiple clearable
        ><g-option icon="mail" selected>E-mail</g-option><g-option icon="phone" selected>Phone</g-option
        ><g-option icon="message-circle">Chat</g-option><g-option icon="store">In the shop</g-option></g-select
      >
    </div>`,
};
