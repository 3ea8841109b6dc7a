import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Application/Router', component: 'g-router' } satisfies Meta;

/** Type into the note of an order and go to another page: the router asks first. */
export const Playground = playground(
  'g-router',
  {},
  (controls) =>
    html`<g-app label="Shop" icon="star" class="tall">
      <g-nav slot="nav" label="Main">
        <g-nav-item href="#/" icon="house">Overview</g-nav-item>
        <g-nav-item href="#/orders" icon="list">Orders</g-nav-item>
        <g-nav-item href="#/nowhere" icon="search">A broken link</g-nav-item>
      </g-nav>
      <g-router ${controls}>
        <g-page path="/" label="Overview"><g-stat label="Open orders" value="2"></g-stat></g-page>
        <g-page path="/orders" label="Orders">
          <a href="#/orders/1042">Order 1042</a>
          <a href="#/orders/1043">Order 1043</a>
        </g-page>
        <g-page id="order" path="/orders/:number" label-from="'Order ' + order.params.number">
          <g-breadcrumbs></g-breadcrumbs>
          <g-form><g-text-area name="note" label="Note"></g-text-area></g-form>
        </g-page>
      </g-router>
    </g-app>`,
);
