import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Menu bar', component: 'g-menu-bar' } satisfies Meta;

/** Alt with an underlined letter opens a menu; the letter alone picks an item in it. */
export const Playground = playground(
  'g-menu-bar',
  { label: 'Editor' },
  (controls) =>
    html`<g-menu-bar ${controls}>
      <g-menu label="File" mnemonic="f">
        <g-menu-item icon="file-plus" mnemonic="n">New file</g-menu-item>
        <g-menu label="Open recent" mnemonic="r"
          ><g-menu-item>budget.csv</g-menu-item><g-menu-item>notes.txt</g-menu-item></g-menu
        >
        <g-separator></g-separator>
        <g-menu-item icon="printer" mnemonic="p">Print…</g-menu-item>
      </g-menu>
      <g-menu label="View" mnemonic="v"
        ><g-menu-item type="checkbox" mnemonic="w" checked>Word wrap</g-menu-item></g-menu
      >
    </g-menu-bar>`,
);

const menus = [
  { label: 'Edit', mnemonic: 'e', items: ['cut', 'copy', null, { label: 'More', items: ['find'] }] },
  { label: 'Window', items: () => [{ action: 'find', label: `Opened at ${new Date().toLocaleTimeString()}` }] },
];

/** Names of actions, `null` for a separator, and a function for what changes. */
export const AsData: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="cut" label="Cut" icon="scissors" shortcut="Mod+X"></g-action>
      <g-action name="copy" label="Copy" icon="copy" shortcut="Mod+C"></g-action>
      <g-action name="find" label="Find…" icon="search"></g-action>
      <g-menu-bar label="Editor" .items=${menus}></g-menu-bar>
    </g-action-scope>`,
};

/** Drag the corner of the frame: the menus that have no room go into a More menu. */
export const Overflow: StoryObj = {
  render: () =>
    html`<div style="max-width: 100%; width: 280px; overflow: auto; resize: horizontal">
      <g-menu-bar label="Editor">
        ${['File', 'Edit', 'Selection', 'View', 'Terminal', 'Help'].map((label) => html`<g-menu label=${label}><g-menu-item>First</g-menu-item><g-menu-item>Second</g-menu-item></g-menu>`)}
      </g-menu-bar>
    </div>`,
};
