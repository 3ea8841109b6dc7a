import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Data/Tree', component: 'g-tree' } satisfies Meta;

export const Playground = playground(
  'g-tree',
  { label: 'Files' },
  (controls) =>
    html`<g-tree class="tall" ${controls}>
      <g-tree-item label="Documents" icon="folder" expanded
        ><g-tree-item label="Letters" icon="folder"><g-tree-item icon="file-text">To the bank</g-tree-item></g-tree-item
        ><g-tree-item icon="file-text">Budget</g-tree-item></g-tree-item
      >
      <g-tree-item label="Pictures" icon="folder"><g-tree-item icon="image">Harbour</g-tree-item></g-tree-item></g-tree
    >`,
);

export const TreeItem = playground(
  'g-tree-item',
  { label: 'Documents', icon: 'folder', expanded: true },
  (controls) =>
    html`<g-tree label="Files" class="tall"
      ><g-tree-item ${controls}><g-tree-item icon="file-text">Budget</g-tree-item></g-tree-item></g-tree
    >`,
);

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

const FOLDERS = [
  {
    id: 'work',
    label: 'Work',
    expanded: true,
    children: [
      { id: 'plan', label: 'Plan' },
      { id: 'budget', label: 'Budget' },
    ],
  },
  { id: 'home', label: 'Home', expanded: true, children: [{ id: 'recipes', label: 'Recipes' }] },
];

export const Checkboxes: StoryObj = {
  render: () =>
    html`<g-tree
      label="Folders"
      class="tall"
      selection-mode="checkbox"
      .nodes=${FOLDERS}
      .selection=${['plan']}
    ></g-tree>`,
};

/** F2 renames. Drag a node, or move it with Alt and the arrow keys, or with cut and paste. */
export const RenameAndMove: StoryObj = {
  render: () =>
    html`<g-tree
      label="Folders"
      class="tall"
      editable
      movable
      leaf-icon="file"
      branch-icon="folder"
      expanded-icon="folder-open"
      .nodes=${FOLDERS}
    ></g-tree>`,
};

/** Each branch loads when it is first opened: one has children, one has none, and one fails. */
export const LazyChildren: StoryObj = {
  render: () =>
    html`<g-tree
      label="Drives"
      class="tall"
      .nodes=${['Full', 'Blank', 'Offline'].map((label) => ({ id: label, label, hasChildren: true }))}
      .loadChildren=${async ({ id }) => {
        await new Promise((resolve) => setTimeout(resolve, 600));
        if (id === 'Offline') throw new Error('The drive does not answer.');
        return id === 'Blank' ? [] : [{ id: `${id}/more`, label: 'More', hasChildren: true }];
      }}
    ></g-tree>`,
};
