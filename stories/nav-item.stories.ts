import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Application/Navigation item', component: 'g-nav-item' } satisfies Meta;

export const Playground = playground(
  'g-nav-item',
  { label: 'Orders', icon: 'list', href: '#/orders' },
  (controls) =>
    html`<div class="stack">
      <g-nav label="Main"><g-nav-item ${controls}></g-nav-item></g-nav>
    </div>`,
);
