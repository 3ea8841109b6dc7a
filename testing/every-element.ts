/** A small sample of every element, for the tests that sweep them all. */

const ROWS = Array.from({ length: 3 }, (_, id) => ({ id, name: `Row ${id}` }));

/** What outlives the samples, and so could keep them alive: an action, an observed element, a form and a scope. */
export const SURROUNDINGS = `
  <g-action name="save" label="Save" icon="save" shortcut="Mod+S"></g-action>
  <g-checkbox id="agreed" label="Agreed" checked></g-checkbox>
  <input id="target" aria-label="Target" />
  <g-form><g-action-scope id="stage"></g-action-scope></g-form>`;

const set = (properties) => (element) => Object.assign(element, properties);

const field = (name, value, inside = '') => ({
  markup: `<g-${name} name="f#" label="Field" required enabled-when="agreed.checked">${inside}</g-${name}>`,
  use: set(value),
});

const OPTION = '<g-option value="a">A</g-option>';
const ITEM = '<g-menu-item action="save"></g-menu-item>';

const plain = (tag, attributes = '', inside = 'Text') => ({
  markup: `<${tag} ${attributes} visible-when="agreed.checked">${inside}</${tag}>`,
});

/**
 * Each `markup` is one element with what it needs inside; `f#` stands for a name of its own.
 * `use` does what is special to it. An element that only lives inside another is covered by that one's sample.
 */
export const SAMPLES = [
  { markup: '<g-action name="f#" label="A" enabled-when="agreed.checked"></g-action>' },
  { markup: '<g-action-scope><g-action name="own" shortcut="Mod+E"></g-action></g-action-scope>' },
  plain('g-alert'),
  plain('g-badge'),
  plain('g-border-layout'),
  plain('g-button', 'action="save" tooltip="Tip"'),
  plain('g-button-layout'),
  field('checkbox', { checked: true }),
  field('color-field', { value: '#336699' }),
  field('combo-box', { value: 'a' }, OPTION),
  { markup: '<g-command-palette></g-command-palette>' },
  { markup: `<g-context-menu for="target">${ITEM}</g-context-menu>` },
  field('date-field', { value: '2026-01-31' }),
  field('date-time-field', { value: '2026-01-31T08:30' }),
  plain('g-desktop', '', '<g-window label="Window">Text</g-window>'),
  { markup: '<g-dialog label="Dialog">Text</g-dialog>', use: (dialog) => dialog.show() },
  plain('g-error-summary', '', ''),
  plain('g-field-array', 'name="f#" min="1"', '<template><input name="x" aria-label="X"></template>'),
  plain('g-fieldset', 'label="Group"'),
  field('file-field', {}),
  { ...plain('g-form', '', '<input name="x" aria-label="X" required>'), use: (form) => form.validate() },
  plain('g-icon', 'name="save"', ''),
  plain('g-label', 'for="target"'),
  field('list-box', { value: 'a' }, OPTION),
  plain('g-menu-bar', 'label="Menus"', `<g-menu label="File">${ITEM}</g-menu>`),
  plain('g-menu-button', 'label="More"', ITEM),
  field('number-field', { value: 5 }),
  plain('g-panel', 'label="Panel" collapsible'),
  field('password-field', { value: 'secret' }),
  plain('g-percent-layout', 'columns="full/preferred/100"', '<span>Text</span>'),
  plain('g-progress', 'action="save"', ''),
  field('radio-group', { value: 'a' }, '<g-radio value="a">A</g-radio>'),
  field('select', { value: 'a' }, OPTION),
  plain('g-separator', '', ''),
  field('slider', { value: 5 }),
  plain('g-spinner', '', ''),
  plain('g-splitter', '', '<div>A</div><div>B</div>'),
  plain('g-status-bar'),
  field('switch', { checked: true }),
  { ...plain('g-table', 'label="Table" row-key="id"', '<g-column field="name"></g-column>'), use: set({ rows: ROWS }) },
  plain('g-tabs', '', '<g-tab label="Tab">Text</g-tab>'),
  plain('g-text', 'bind="agreed.checked"', ''),
  field('text-area', { value: 'Text' }),
  field('text-field', { value: 'Text' }),
  field('time-field', { value: '08:30' }),
  { markup: '<g-toast>Text</g-toast>' },
  plain('g-toggle-button', 'action="save"'),
  plain('g-toolbar', 'label="Tools"', '<button>Text</button>'),
  { markup: '<g-tooltip for="target">Tip</g-tooltip>' },
  plain('g-tree', 'label="Tree"', '<g-tree-item label="Node"></g-tree-item>'),
  { markup: '<g-trigger action="save" for="target" on="dblclick"></g-trigger>' },
];
