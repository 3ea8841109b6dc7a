import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Data/Tree', component: 'g-tree' } satisfies Meta;

export const FromMarkup: StoryObj = {
  args: { selectionMode: 'single' },
  render: (args) =>
    html`<g-tree label="Files" class="tall" selection-mode=${args.selectionMode}>
      <g-tree-item label="Documents" icon="folder" expanded
        ><g-tree-item label="Letters" icon="folder"><g-tree-item icon="file-text">To the bank</g-tree-item></g-tree-item
        ><g-tree-item icon="file-text">Budget</g-tree-item></g-tree-item
      >
      <g-tree-item label="Pictures" icon="folder"><g-tree-item icon="image">Harbour</g-tree-item></g-tree-item></g-tree
    >`,
};

/** Only the rows in view are in the DOM. */
export const HundredThousandNodes: StoryObj = {
  render: () =>
    html`<g-tree
      label="Shelves"
      class="tall"
      .nodes=${Array.from({ length: 1000 }, (_, shelf) => ({ id: shelf, label: `Shelf ${shelf + 1}`, children: Array.from({ length: 99 }, (_, box) => ({ id: `${shelf}.${box}`, label: `Box ${box + 1}` })) }))}
    ></g-tree>`,
};

export const Empty: StoryObj = {
  render: () => html`<g-tree label="Files" class="tall"><span slot="empty">No files yet</span></g-tree>`,
};
