import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Content/Stat', component: 'g-stat' } satisfies Meta;

export const Playground = playground(
  'g-stat',
  { label: 'Revenue', value: '18420.5', transform: 'currency:EUR', change: 0.125, hint: 'on last month' },
  (controls) => html`<div class="stack"><g-stat ${controls}></g-stat></div>`,
);

/** It has one size in each state. `min-column-width` on the layout makes as many columns as fit. */
export const States: StoryObj = {
  render: () =>
    html`<g-percent-layout min-column-width="160" row-gap="12">
      <g-stat label="Orders" icon="list" .value=${1284} change="-0.032" hint="on last month"></g-stat>
      <g-stat label="Returns" icon="undo" .value=${12} change="-0.25" lower-is-better hint="on last month"></g-stat>
      <g-stat label="Visitors" icon="users" loading hint="on last month"></g-stat>
      <g-stat label="Rating" icon="star" hint="Nobody has rated yet"></g-stat>
    </g-percent-layout>`,
};
