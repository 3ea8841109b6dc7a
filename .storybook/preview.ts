import type { Preview } from '@storybook/web-components-vite';
import 'guiraffe';
import 'guiraffe/theme.css';
import page from './page.mdx';
import './preview.css';
import { htmlToCopy } from './source.js';

const LOCALES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'ru', 'tr', 'ar', 'he', 'hi', 'ja', 'ko', 'zh'];
const RIGHT_TO_LEFT = ['ar', 'he'];
const languageNames = new Intl.DisplayNames('en', { type: 'language' });

const toolbar = (title: string, icon: string, titles: Record<string, string | undefined>) => ({
  description: title,
  toolbar: { icon, dynamicTitle: true, items: Object.entries(titles).map(([value, title]) => ({ value, title })) },
});

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: { page, codePanel: true, source: { language: 'html', transform: htmlToCopy } },
    options: {
      storySort: {
        method: 'alphabetical',
        order: [
          'Introduction',
          'Foundations',
          ['Overview', 'Tokens', 'Icons'],
          'Application',
          'Actions',
          'Servers',
          'Fields',
          'Forms',
          'Data',
          'Layout',
          'Windows',
          'Content',
          'Feedback',
        ],
      },
    },
  },
  globalTypes: {
    theme: toolbar('Theme', 'mirror', { light: 'Light', dark: 'Dark' }),
    density: toolbar('Density', 'component', { normal: 'Normal', compact: 'Compact' }),
    direction: toolbar('Direction', 'transfer', { auto: 'By language', ltr: 'Left to right', rtl: 'Right to left' }),
    locale: toolbar('Language', 'globe', Object.fromEntries(LOCALES.map((code) => [code, languageNames.of(code)]))),
  },
  initialGlobals: { theme: 'light', density: 'normal', direction: 'auto', locale: 'en' },
  decorators: [
    (story, { globals, canvasElement }) => {
      // On a docs page the switches apply to the examples, and leave the text round them alone.
      const root = canvasElement.closest<HTMLElement>('.docs-story') ?? document.documentElement;
      const { theme, density, direction, locale } = globals;
      root.dataset.gTheme = theme;
      root.dataset.gDensity = density;
      root.lang = locale;
      root.dir = direction === 'auto' ? (RIGHT_TO_LEFT.includes(locale) ? 'rtl' : 'ltr') : direction;
      return story();
    },
  ],
};

export default preview;
