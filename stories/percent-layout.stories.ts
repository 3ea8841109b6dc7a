import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Percent layout', component: 'g-percent-layout' } satisfies Meta;

/** Tracks are `[alignment/]size[/weight]`. With `side-labels`, the labels and controls of fields line up. */
export const Playground = playground(
  'g-percent-layout',
  { columns: 'end/preferred 12px full/preferred(3cm)/100', 'side-labels': true },
  (controls) =>
    html`<g-percent-layout ${controls}
      ><g-text-field label="Name" required></g-text-field
      ><g-text-field label="E-mail address" type="email" hint="For the receipt"></g-text-field
      ><g-date-field label="Start"></g-date-field><g-checkbox>Send news</g-checkbox></g-percent-layout
    >`,
);

/** Children may name their cells, and a group of columns gets one width. */
export const CellsAndGroups: StoryObj = {
  render: () =>
    html`<g-percent-layout
      columns="preferred 4dlu preferred 4dlu none/1"
      rows="preferred 4dlu preferred"
      column-groups="0 2"
      ><g-button>Add</g-button><g-button>Remove all</g-button
      ><g-text-field aria-label="Find" icon="search"></g-text-field
      ><g-alert data-row="2" data-column="0" data-column-span="5">This spans every column.</g-alert></g-percent-layout
    >`,
};
