import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Tabs', component: 'g-tabs' } satisfies Meta;

export const Playground = playground(
  'g-tabs',
  { label: 'Account', value: 'profile' },
  (controls) =>
    html`<g-tabs ${controls}
      ><g-tab value="profile" label="Profile" icon="user">Your name and picture.</g-tab
      ><g-tab value="mail" label="Mail" icon="mail"
        ><template><p>This was made when the tab first showed.</p></template></g-tab
      ><g-tab label="Billing" disabled>Your invoices.</g-tab></g-tabs
    >`,
);

export const Tab = playground(
  'g-tab',
  { label: 'Profile', icon: 'user', closable: true },
  (controls) =>
    html`<g-tabs label="Account"
      ><g-tab ${controls}>Your name and picture.</g-tab><g-tab label="Mail">Your addresses.</g-tab></g-tabs
    >`,
);

export const ClosableAndOverflowing: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-tabs label="Documents"
        >${['Budget', 'Minutes', 'Roadmap', 'Inventory', 'Contacts'].map((name) => html`<g-tab label=${name} closable>${name}</g-tab>`)}</g-tabs
      >
    </div>`,
};
