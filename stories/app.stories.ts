import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Application/App', component: 'g-app' } satisfies Meta;

/** By itself it is as high as the window. Make the window narrow to see the drawer. */
export const Playground = playground(
  'g-app',
  { label: 'Shop', icon: 'star' },
  (controls) =>
    html`<g-app class="tall" ${controls}>
      <g-nav slot="nav" label="Main">
        <g-nav-item href="#/" icon="house">Overview</g-nav-item>
        <g-nav-item href="#/orders" icon="list">Orders<g-badge slot="end">12</g-badge></g-nav-item>
        <g-nav-item label="Reports" icon="file-text" expanded>
          <g-nav-item href="#/reports/sales">Sales</g-nav-item>
          <g-nav-item href="#/reports/stock">Stock</g-nav-item>
        </g-nav-item>
      </g-nav>
      <g-nav slot="nav" label="Account"><g-nav-item href="#/settings" icon="settings">Settings</g-nav-item></g-nav>
      <g-avatar slot="header" label="Head Office"></g-avatar>
      <h1>Overview</h1>
      <g-panel label="Today">Twelve orders are open.</g-panel>
      <g-status-bar slot="footer">Ready</g-status-bar>
    </g-app>`,
);
