import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Switch', component: 'g-switch' } satisfies Meta;

export const Playground = playground(
  'g-switch',
  { label: 'Send reminders', hint: 'A day before each deadline', checked: true },
  (controls) => html`<g-switch ${controls}></g-switch>`,
);

export const States = fieldStates(Playground);
