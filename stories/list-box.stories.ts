import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/List box', component: 'g-list-box' } satisfies Meta;

export const Playground = playground(
  'g-list-box',
  { label: 'Status', size: 4, value: 'review', multiple: true },
  (controls) =>
    html`<div class="stack">
      <g-list-box ${controls}
        ><g-option value="draft" icon="pencil">Draft</g-option
        ><g-option value="review" icon="eye" description="Two approvals">In review</g-option
        ><g-option value="live" icon="globe">Published</g-option
        ><g-option value="locked" icon="lock" disabled>Archived</g-option></g-list-box
      >
    </div>`,
);

export const States = fieldStates(Playground);

export const FiftyThousandOptions: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-list-box
        label="Part"
        .options=${Array.from({ length: 50_000 }, (_, value) => ({ value, label: `Part ${value + 1}` }))}
      ></g-list-box>
    </div>`,
};
