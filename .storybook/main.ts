import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/web-components-vite';
import { createManifest, elementsOf } from '../scripts/manifest.mjs';
import { createThemeCss } from '../scripts/theme-css.mjs';

/** What the build would write to dist/, made on the spot, so that the catalog needs no build. */
const generated: Record<string, () => string | Promise<string>> = {
  'guiraffe/custom-elements.json': () => JSON.stringify(createManifest()),
  'guiraffe/theme.css': () => createThemeCss(elementsOf(createManifest()).map(({ tagName }) => tagName)),
};

const config: StorybookConfig = {
  stories: ['../stories/*.mdx', '../stories/*.stories.ts', './*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  framework: {
    name: '@storybook/web-components-vite',
    options: { builder: { viteConfigPath: '.storybook/vite.config.ts' } },
  },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (vite) => ({
    ...vite,
    plugins: [
      {
        name: 'guiraffe',
        enforce: 'pre',
        resolveId(id) {
          if (id === 'guiraffe') return fileURLToPath(new URL('../index.ts', import.meta.url));
          return id in generated ? `/@generated/${id}` : undefined;
        },
        load: (id) => generated[id.replace('/@generated/', '')]?.(),
      },
      ...(vite.plugins ?? []),
    ],
  }),
};

export default config;
