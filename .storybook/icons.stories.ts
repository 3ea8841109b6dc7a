import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { builtInIcons } from '../theme/icon-set.js';

export default { title: 'Foundations/Icons', tags: ['!autodocs'] } satisfies Meta;

export const Icons: StoryObj = {
  args: { search: '' },
  render: ({ search }) =>
    html`<h1>Icons</h1>
      <p>
        Give a name to <code>icon="…"</code> or <code>&lt;g-icon name="…"&gt;</code>. <code>registerIcons</code> adds
        your own. These are from Lucide.
      </p>
      <ul class="tiles">
        ${[...builtInIcons.keys()].filter((name) => name.includes(search.trim().toLowerCase())).map((name) => html`<li><g-icon name=${name}></g-icon><code>${name}</code></li>`)}
      </ul>`,
};
