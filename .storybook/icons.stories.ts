import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { iconPacks } from '../theme/icon-packs.js';
import { commonIcons } from '../theme/icon-set.js';

export default { title: 'Foundations/Icons', tags: ['!autodocs'] } satisfies Meta;

const MAX_SHOWN = 200;

async function namesWith(text: string): Promise<string[]> {
  if (!text) return [...commonIcons.keys()];
  const packs = await Promise.all(iconPacks.map(([, load]) => load()));
  const names = [...commonIcons.keys(), ...packs.flatMap((pack) => Object.keys(pack.default))];
  return names.filter((name) => name.includes(text)).sort();
}

export const Icons: StoryObj = {
  args: { search: '' },
  loaders: [async ({ args }) => ({ names: await namesWith(args.search.trim().toLowerCase()) })],
  render: (_, { loaded: { names } }) =>
    html`<h1>Icons</h1>
      <p>
        Give any name of Lucide to <code>icon="…"</code> or <code>&lt;g-icon name="…"&gt;</code>. The common ones show
        here, and the control <code>search</code> finds the others. <code>registerIcons</code> adds your own.
      </p>
      <ul class="tiles">
        ${names.slice(0, MAX_SHOWN).map((name: string) => html`<li><g-icon name=${name}></g-icon><code>${name}</code></li>`)}
      </ul>
      ${names.length > MAX_SHOWN ? html`<p>These are the first ${MAX_SHOWN} of ${names.length}.</p>` : ''}`,
};
