import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Application/Page', component: 'g-page' } satisfies Meta;

const orders = [
  { number: 1042, customer: 'Nordlys Bakery', total: 184.5 },
  { number: 1043, customer: 'Harbour Books', total: 62 },
];

/** The table takes the height that is left. */
export const Playground = playground(
  'g-page',
  { path: '*', label: 'Orders' },
  (controls) =>
    html`<g-app label="Shop" class="tall">
      <g-router>
        <g-page ${controls}>
          <g-breadcrumbs><a href="#/">Sales</a><span>Orders</span></g-breadcrumbs>
          <g-button slot="actions" variant="primary" icon="plus">New</g-button>
          <g-table label="Orders" .rows=${orders}></g-table>
        </g-page>
      </g-router>
    </g-app>`,
);
