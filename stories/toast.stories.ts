import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { ActionRepository, toast } from 'guiraffe';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Feedback/Toast', component: 'g-toast' } satisfies Meta;

export const Playground = playground(
  'g-toast',
  { heading: 'Saved', variant: 'success' },
  (controls) => html`<div class="stack"><g-toast ${controls}>Your changes are live.</g-toast></div>`,
);

/** `toast()` floats one in a corner of the page. */
export const Floating: StoryObj = {
  render: () =>
    html`<g-button @click=${() => toast('Your changes are live.', { heading: 'Saved', variant: 'success' })}
      >Show a toast</g-button
    >`,
};

export const Variants: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-toast>A new version is ready.</g-toast
      ><g-toast variant="success" heading="Saved">Your changes are live.</g-toast
      ><g-toast variant="warning" heading="Almost full">The disk has 2 GB left.</g-toast
      ><g-toast variant="danger" heading="Could not save">The server could not be reached.</g-toast>
    </div>`,
};

/** F6 moves the focus to the toast. It closes once its action has been used. */
export const WithUndo: StoryObj = {
  render: () => {
    const repository = new ActionRepository();
    repository.add({
      name: 'archive',
      label: 'Archive',
      run: ({ source }) => void toast('The message was archived.', { action: 'undo', source }),
      undo: () => toast('The message is back in the inbox.'),
    });
    return html`<g-action-scope .repository=${repository}><g-button action="archive"></g-button></g-action-scope>`;
  },
};
