import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { ActionRepository } from 'guiraffe';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Feedback/Progress', component: 'g-progress' } satisfies Meta;

export const Playground = playground(
  'g-progress',
  { label: 'Uploading photos', value: 42, max: 100 },
  (controls) => html`<div class="stack"><g-progress ${controls}></g-progress></div>`,
);

export const States: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-progress label="Uploading photos" value="42" max="100"></g-progress>
      <g-progress label="Connecting"></g-progress>
      <g-progress aria-label="Disk in use" value="0.8"></g-progress>
    </div>`,
};

/** It shows while the action runs, and offers Cancel. */
export const FollowingAnAction: StoryObj = {
  render: () => {
    const repository = new ActionRepository();
    repository.add({
      name: 'export',
      label: 'Export',
      icon: 'download',
      async run({ signal, progress }) {
        for (let step = 1; step <= 50 && !signal.aborted; step++) {
          await new Promise((resolve) => setTimeout(resolve, 100));
          progress(step / 50);
        }
      },
    });
    return html`<g-action-scope .repository=${repository}
      ><div class="stack">
        <div><g-button action="export"></g-button></div>
        <g-progress action="export"></g-progress></div
    ></g-action-scope>`;
  },
};
