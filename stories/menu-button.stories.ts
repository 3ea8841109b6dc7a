import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Menu button', component: 'g-menu-button' } satisfies Meta;

const formats = html`<g-menu-item icon="table">Spreadsheet</g-menu-item
  ><g-menu-item icon="file-text">Document</g-menu-item>`;

export const Playground = playground(
  'g-menu-button',
  { label: 'Export', icon: 'download' },
  (controls) => html`<g-menu-button ${controls}>${formats}</g-menu-button>`,
);

export const Variants: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-menu-button label="Export" icon="download">${formats}</g-menu-button>
      <g-menu-button label="New" variant="primary">${formats}</g-menu-button>
      <g-menu-button label="More" icon="ellipsis" variant="quiet" icon-only>${formats}</g-menu-button>
      <g-menu-button label="Import" disabled>${formats}</g-menu-button>
    </div>`,
};
