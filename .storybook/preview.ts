import { setCustomElementsManifest, type Preview } from '@storybook/web-components-vite';
import 'guiraffe';
import manifest from 'guiraffe/custom-elements.json';
import 'guiraffe/theme.css';
import './preview.css';

setCustomElementsManifest(manifest);

const preview: Preview = {
  tags: ['autodocs'],
  parameters: { a11y: { test: 'error' }, backgrounds: { disable: true }, controls: { expanded: true } },
  globalTypes: {
    theme: { toolbar: { title: 'Theme', icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true } },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (story, { globals }) => {
      document.documentElement.dataset.gTheme = globals.theme;
      return story();
    },
  ],
};

export default preview;
