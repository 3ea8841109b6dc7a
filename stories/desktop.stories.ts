import type { Meta } from '@storybook/web-components-vite';
import { toast } from 'guiraffe';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Windows/Desktop', component: 'g-desktop' } satisfies Meta;

/** Each window is an action scope. The toolbar shows the Save of the one in front. */
export const Playground = playground(
  'g-desktop',
  {},
  (controls) =>
    html`<g-desktop class="tall" ${controls}
      ><g-action name="save" label="Save" icon="save" disabled disabled-reason="No window is open"></g-action>
      <g-toolbar slot="top" label="File"><g-button action="save"></g-button></g-toolbar>
      ${['Letter', 'Invoice'].map((name, index) => html`<g-window label=${name} icon="file-text" x=${16 + index * 200} y=${16 + index * 40} width="300"><g-action name="save" label="Save ${name}" icon="save" shortcut="Mod+S" @g-action=${() => toast(`${name} saved`)}></g-action><g-text-field label="Subject"></g-text-field></g-window>`)}</g-desktop
    >`,
);

export const Window = playground(
  'g-window',
  { label: 'Letter', icon: 'file-text', x: 16, y: 16, width: 280 },
  (controls) =>
    html`<g-desktop class="tall"
      ><g-window ${controls}><g-text-field label="Subject"></g-text-field></g-window
    ></g-desktop>`,
);
