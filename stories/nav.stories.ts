import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Application/Navigation', component: 'g-nav' } satisfies Meta;

/** It marks the link that fits the address. */
export const Playground = playground(
  'g-nav',
  { label: 'Main' },
  (controls) =>
    html`<div class="stack">
      <g-nav ${controls}>
        <g-nav-item href="#/" icon="house">Overview</g-nav-item>
        <g-nav-item href="#/orders" icon="list">Orders<g-badge slot="end">12</g-badge></g-nav-item>
        <g-nav-item label="Reports" icon="file-text" expanded>
          <g-nav-item href="#/reports/sales">Sales</g-nav-item>
          <g-nav-item href="#/reports/stock">Stock</g-nav-item>
        </g-nav-item>
        <g-separator></g-separator>
        <a href="#/settings">A plain link</a>
      </g-nav>
    </div>`,
);
