import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { chooseDirectory, chooseFiles, saveFile, showMessage, showPrompt, toast } from 'guiraffe';
import { html } from 'lit';

export default { title: 'Windows/Message boxes and choosers', component: 'g-dialog' } satisfies Meta;

/** `showMessage` and `showPrompt` resolve to the answer. */
export const MessageBoxes: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-button @click=${() => showMessage('The import has finished.')}>Info</g-button>
      <g-button @click=${() => showMessage('The disk is almost full.', { kind: 'warning' })}>Warning</g-button>
      <g-button @click=${() => showMessage('The file could not be read.', { kind: 'error' })}>Error</g-button>
      <g-button
        @click=${async () => toast(await showMessage('Save your changes?', { kind: 'question', buttons: 'yes-no-cancel' }))}
        >Question</g-button
      >
      <g-button
        @click=${async () => toast((await showPrompt('Name', { heading: 'New folder', required: true })) ?? 'Cancelled')}
        >Prompt</g-button
      >
    </div>`,
};

/** They use the File System Access API where there is one. */
export const FileChoosers: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-button @click=${async () => toast(`${(await chooseFiles({ multiple: true })).length} chosen`)}>Open</g-button>
      <g-button @click=${() => saveFile('Hello', { name: 'hello.txt' })}>Save</g-button>
      <g-button @click=${async () => toast((await chooseDirectory())?.name ?? 'Cancelled')}>Folder</g-button>
    </div>`,
};
