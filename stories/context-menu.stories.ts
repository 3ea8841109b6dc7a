import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Context menu', component: 'g-context-menu' } satisfies Meta;

export const Playground = playground(
  'g-context-menu',
  { for: 'note', label: 'Note' },
  (controls) =>
    html`<p id="note" tabindex="0">Right-click or long-press this text, or focus it and press Shift+F10.</p>
      <g-context-menu ${controls}>
        <g-menu-item icon="pencil">Edit</g-menu-item>
        <g-menu label="Share"
          ><g-menu-item icon="mail">By mail</g-menu-item><g-menu-item icon="link">Copy link</g-menu-item></g-menu
        >
        <g-separator></g-separator>
        <g-menu-item icon="trash">Delete</g-menu-item>
      </g-context-menu>`,
);
