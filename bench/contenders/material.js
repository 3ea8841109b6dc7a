import { h } from '../page/h.js';

const use = (...paths) => paths.map((p) => `import '@material/web/${p}.js';`).join('');

export default {
  package: '@material/web',
  // Material Web has no tooltip, so its set is one component short.
  formSet: {
    entry: use(
      'button/filled-button',
      'textfield/filled-text-field',
      'checkbox/checkbox',
      'select/filled-select',
      'select/select-option',
      'dialog/dialog',
    ),
  },
  button: {
    entry: use('button/filled-button'),
    create: (label) => h('md-filled-button', {}, label),
    showsDisabled: (el) => el.shadowRoot.querySelector('button').disabled,
  },
  field: {
    entry: use('textfield/filled-text-field'),
    css: 'md-filled-text-field { display: flex }',
    create: ({ name, label }) => h('md-filled-text-field', { name, label, required: true, noAsterisk: true }),
    validate: (form) => form.requestSubmit(),
    // It shows the browser's own message inline.
    showsError(field) {
      const support = field.shadowRoot.querySelector('.field').shadowRoot.querySelector('.supporting-text');
      return !!field.validationMessage && support?.textContent.includes(field.validationMessage);
    },
  },
};
