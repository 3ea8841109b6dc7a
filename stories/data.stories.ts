import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';
import { serveShop } from './shop-server.js';

export default { title: 'Servers/Data', component: 'g-data', beforeEach: serveShop } satisfies Meta;

/** Expressions read the answer by the element's id. */
export const Playground = playground(
  'g-data',
  { src: '/shop/stats', refresh: 30 },
  (controls) =>
    html`<g-data id="stats" ${controls}></g-data>
      <div class="row">
        <g-text bind="stats.value.orders" message="Orders: {value}"></g-text>
        <g-text bind="stats.value.revenue" transform="currency:EUR" message="Revenue: {value}"></g-text>
      </div>`,
);

/** A failure that the page shows itself gives no toast. */
export const Failure: StoryObj = {
  render: () =>
    html`<g-data id="forecast" src="/shop/forecast"></g-data><g-text bind="forecast.error" variant="danger"></g-text>`,
};
