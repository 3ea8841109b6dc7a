import { h } from '../page/h.js';

// The default theme holds the tokens that the components need; native.css and utilities are optional.
const use = (...names) =>
  `import '@awesome.me/webawesome/dist/styles/themes/default.css';` +
  names.map((n) => `import '@awesome.me/webawesome/dist/components/${n}/${n}.js';`).join('');

export default {
  package: '@awesome.me/webawesome',
  formSet: { entry: use('button', 'input', 'checkbox', 'select', 'option', 'dialog', 'tooltip') },
  button: {
    entry: use('button'),
    create: (label) => h('wa-button', {}, label),
    showsDisabled: (el) => el.shadowRoot.querySelector('button').disabled,
  },
  field: {
    entry: use('input'),
    create: ({ name, label }) => h('wa-input', { name, label, required: true }),
    validate(form) {
      form.addEventListener('invalid', (e) => e.preventDefault(), true); // no animated browser bubble
      form.requestSubmit();
    },
    showsError: (field) => field.matches(':state(user-invalid)'), // no inline message, like native
  },
  tree: {
    entry: use('tree', 'tree-item'),
    max: 5000, // one element per node
    css: 'wa-tree { height: 100%; overflow: auto } wa-tree-item { --show-duration: 0ms; --hide-duration: 0ms }',
    mount(host, nodes) {
      const parents = [];
      const item = ({ label, children }) => {
        const el = h('wa-tree-item', {}, label, ...(children?.map(item) ?? []));
        if (children) parents.push(el);
        return el;
      };
      const tree = h('wa-tree', {}, ...nodes.map(item));
      host.append(tree);
      return {
        expandAll() {
          for (const el of parents) el.expanded = true;
        },
        scrollToEnd() {
          tree.scrollTop = tree.scrollHeight;
        },
      };
    },
  },
};
