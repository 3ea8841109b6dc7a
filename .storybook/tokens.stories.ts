import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import * as exported from '../theme/tokens.js';
import source from '../theme/tokens.ts?raw';

export default { title: 'Foundations/Tokens', tags: ['!autodocs'] } satisfies Meta;

const tokens = [...source.matchAll(/^(?:\/\*\* (.*) \*\/\n)?export const (\w+)/gm)].map(([, description, key]) => {
  const [css, name, value] = /^var\((--g-[\w-]+),(.*)\)$/.exec(exported[key].cssText);
  return { name, css, value, description };
});

/** The colours that tokens derive from, each once. */
const bases = new Map(
  tokens.flatMap(({ name, value }) => {
    const [css, base, colour] = /var\((--g-\w+),(#\w+)\)/.exec(value) ?? [];
    const description = `Tokens such as \`${name}\` take their hue and chroma from it.`;
    return css ? [[base, { name: base, css, value: colour, description }]] : [];
  }),
);

const isColour = ({ value }) => CSS.supports('color', value);
const withCode = (text = '') => text.split('`').map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));

const row = (token) =>
  html`<tr>
    <th scope="row"><code dir="ltr">${token.name}</code></th>
    <td>
      ${isColour(token) ? html`<div class="swatch" title=${token.value} style=${styleMap({ background: token.css })}></div>` : html`<code dir="ltr">${token.value}</code>`}
    </td>
    <td>${withCode(token.description)}</td>
  </tr>`;

export const Tokens: StoryObj = {
  args: { accent: bases.get('--g-accent').value },
  argTypes: { accent: { control: 'color', description: 'Tries a `--g-accent`.' } },
  render: ({ accent }) =>
    html`<h1>Tokens</h1>
      <p>Set a token on any ancestor. The swatches follow the theme in the toolbar.</p>
      <table class="tokens" style=${styleMap({ '--g-accent': accent })}>
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col">Default</th>
            <th scope="col">Use</th>
          </tr>
        </thead>
        <tbody>
          ${[...bases.values(), ...tokens].map(row)}
        </tbody>
      </table>`,
};
