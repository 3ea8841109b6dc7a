import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Application/Breadcrumbs', component: 'g-breadcrumbs' } satisfies Meta;

/** With no children, it shows the pages of the router that lead up to the present one. */
export const Playground = playground(
  'g-breadcrumbs',
  {},
  (controls) =>
    html`<g-breadcrumbs ${controls}>
      <a href="#/">Overview</a>
      <a href="#/orders">Orders</a>
      <span>Order 1042</span>
    </g-breadcrumbs>`,
);
