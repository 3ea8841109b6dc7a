/** A small sample of every element, for the tests that sweep them all. */
import { expect } from 'chai';
import * as use from './uses.js';

/** What outlives the samples, and so could keep them alive: actions, an observed element, a form and a scope. */
export const SURROUNDINGS = `
  <g-action name="save" label="Save" icon="save" shortcut="Mod+S"></g-action>
  <g-checkbox id="agreed" label="Agreed" checked></g-checkbox>
  <input id="target" aria-label="Target" />
  <g-form><g-action-scope id="stage"></g-action-scope></g-form>`;

export const tagOf = ({ markup }) => /[\w-]+/.exec(markup)[0];

/** A script that sets properties, and expects `read` to give `expected` afterwards. */
const set = (properties, read, expected) => (element) => {
  Object.assign(element, properties);
  return () => expect(read(element)).to.deep.equal(expected);
};

const field = (name, value, uses, inside = '') => ({
  markup: `<g-${name} name="f#" label="Field" required enabled-when="agreed.checked">${inside}</g-${name}>`,
  script: set(value, ({ validity }) => validity.valueMissing, false),
  uses,
});

const plain = (tag, attributes = '', inside = 'Text', rest = {}) => ({
  markup: `<${tag} ${attributes} visible-when="agreed.checked">${inside}</${tag}>`,
  ...rest,
});

const isShown = (element) => element.checkVisibility();

const OPTION = '<g-option value="a">Apple</g-option>';
const TABLE_COLUMNS = `<g-column field="name" sortable filterable editable></g-column>
  <g-column-group label="Group"><g-column field="id"><g-option value="1" variant="info">One</g-option></g-column></g-column-group>`;
const ITEM = '<g-menu-item action="save"></g-menu-item>';
const NAV_ITEMS = '<g-nav-item label="Group"><g-nav-item action="save"></g-nav-item></g-nav-item>';
const PAGES = `<g-page path="/" label="Start"><a href="#/next">Next</a></g-page>
  <g-page path="/:name" label="Next"><g-breadcrumbs></g-breadcrumbs></g-page>`;
const STEPS = `<g-step label="One"><input aria-label="X"></g-step><g-step label="Two">Text</g-step>`;
const ROWS = ['Grace', 'Ada', 'Alan'].map((name, id) => ({ id, name }));
const NODES = '<g-tree-item value="a" label="Branch"><g-tree-item value="b" label="Leaf"></g-tree-item></g-tree-item>';

function tags(name, uses) {
  const sample = field(name, { modelValue: ['a'] }, uses, OPTION);
  return { ...sample, markup: sample.markup.replace(' required', ' required multiple') };
}

/**
 * An element that only lives inside another is covered by that one's sample.
 *
 * - `markup`: one element with what it needs inside; `f#` stands for a name of its own.
 * - `prepare(element)`: gives it what markup cannot.
 * - `script(element, page)`: a cheap use, for hundreds at once. It returns a check, which runs once they have rendered.
 * - `uses`: those of ./uses.ts, each for a copy of its own.
 */
export const SAMPLES = [
  {
    markup: '<g-action name="f#" label="A" enabled-when="agreed.checked"></g-action>',
    script(element) {
      const run = element.parentElement.repository.execute(element.name);
      return async () => expect((await run).status).to.equal('done');
    },
  },
  {
    markup: '<g-action-scope><g-action name="own" shortcut="F2"></g-action><button>Text</button></g-action-scope>',
    uses: [use.pressShortcut],
  },
  plain('g-alert', 'closable', 'Text', { script: set({ closed: true }, isShown, false), uses: [use.dismiss] }),
  { markup: '<g-api base="/f#/" authorization="Bearer {agreed.checked}" sign-in-action="save"></g-api>' },
  plain('g-app', 'label="App"', '<g-nav slot="nav" label="Main"></g-nav>Text', { uses: [use.toggleNavigation] }),
  plain('g-avatar', 'label="Shop"', ''),
  plain('g-badge'),
  plain('g-border-layout'),
  plain('g-breadcrumbs', '', '<a href="#/">Start</a><span>Here</span>'),
  plain('g-button', 'action="save" tooltip="Tip"', 'Text', {
    script: use.clickByScript,
    uses: [use.clickToRun, use.showOwnTooltip],
  }),
  plain('g-button-layout'),
  field('checkbox', { checked: true }, [use.toggle]),
  field('checkbox-group', { value: 'a' }, [use.clickChoice], OPTION),
  field('color-field', { value: '#336699' }, [use.typeNonsense]),
  field('combo-box', { value: 'a' }, [use.typeAndPickOption, use.awaitOptions], OPTION),
  tags('combo-box', [use.typeAndPickOption]),
  { markup: '<g-command-palette></g-command-palette>', uses: [use.searchPalette] },
  { markup: `<g-context-menu for="target">${ITEM}</g-context-menu>`, uses: [use.openContextMenu] },
  { markup: '<g-data refresh="60"></g-data>', uses: [use.awaitSource] },
  field('date-field', { value: '2026-01-31' }, [use.typeNonsense, use.pickDay]),
  field('date-range-field', { value: '2026-01-24/2026-01-31' }, [use.typeNonsense, use.pickRange]),
  field('date-time-field', { value: '2026-01-31T08:30' }, [use.pickDay]),
  plain('g-desktop', '', '<g-window label="Window" x="10" y="10" width="240" height="120">Text</g-window>', {
    uses: [use.moveWindow],
  }),
  {
    markup: '<g-dialog label="Dialog">Text</g-dialog>',
    script(dialog) {
      dialog.show();
      return () => expect(dialog.matches(':state(open)')).to.equal(true);
    },
    uses: [use.showModal],
  },
  plain('g-error-summary', '', '', { uses: [use.followError] }),
  plain('g-field-array', 'name="f#" min="1"', '<template><input name="x" aria-label="X"></template>', {
    uses: [use.editRows],
  }),
  plain('g-fieldset', 'label="Group"'),
  plain('g-schema-fields', '', '', { uses: [use.editBySchema] }),
  { ...field('file-field', {}, [use.dropFile]), script: undefined },
  plain('g-form', '', '<input name="x" aria-label="X" required>', {
    script(form) {
      const validation = form.validate();
      return async () => expect(await validation).to.equal(false);
    },
    uses: [use.submit, use.awaitSource],
  }),
  plain('g-icon', 'name="save"', ''),
  plain('g-label', 'for="target"', 'Text', { uses: [use.clickLabel] }),
  field('list-box', { value: 'a' }, [use.clickOption], OPTION),
  plain('g-menu-bar', 'label="Menus"', `<g-menu label="File">${ITEM}</g-menu>`, { uses: [use.pickMenuItem] }),
  plain('g-menu-button', 'label="More"', ITEM, { uses: [use.pickMenuItem] }),
  plain('g-nav', 'label="Main"', NAV_ITEMS, { uses: [use.runFromGroup] }),
  field('number-field', { value: 5 }, [use.typeNonsense, use.holdStepper]),
  plain('g-panel', 'label="Panel" collapsible', 'Text', {
    script: set({ collapsed: true }, (panel) => panel.matches(':state(collapsed)'), true),
    uses: [use.collapse],
  }),
  field('password-field', { value: 'secret' }, [use.typeAndErase]),
  plain('g-percent-layout', 'columns="full/preferred/100"', '<span>Text</span>'),
  { markup: '<g-popover for="target" label="Help">Text</g-popover>', uses: [use.openPopover] },
  plain('g-progress', 'action="save"', '', { uses: [use.showProgress] }),
  field('radio-group', { value: 'a' }, [use.clickChoice], '<g-radio value="a">A</g-radio>'),
  plain('g-router', '', PAGES, { uses: [use.changePage] }),
  field('select', { value: 'a' }, [use.openAndPickOption], OPTION),
  tags('select', [use.pickAndRemoveTag]),
  plain('g-separator', '', ''),
  field('slider', { value: 5 }, [use.slide]),
  plain('g-spinner', '', ''),
  plain('g-splitter', '', '<div>A</div><div>B</div>', { uses: [use.dragDivider] }),
  plain('g-stat', 'label="Agreed" value-from="agreed.checked" change="0.1"', ''),
  plain('g-status-bar'),
  field('switch', { checked: true }, [use.toggle]),
  plain('g-table', 'label="Table" row-key="id"', TABLE_COLUMNS, {
    prepare: (table) => (table.rows = ROWS),
    script: set({ selection: [ROWS[1]] }, ({ selected }) => selected, ROWS[1]),
    uses: [use.sortAndFilter, use.editCell, use.openColumnMenu, use.awaitSource],
  }),
  plain('g-tabs', '', '<g-tab label="A" value="a">A</g-tab><g-tab label="B" value="b">B</g-tab>', {
    script: set({ value: 'b' }, ({ state }) => state.value, 'b'),
    uses: [use.switchTab],
  }),
  plain('g-text', 'bind="agreed.checked"', ''),
  field('text-area', { value: 'Text' }, [use.typeAndErase]),
  field('text-field', { value: 'Text' }, [use.typeAndErase, use.awaitValidator]),
  field('time-field', { value: '08:30' }, [use.typeNonsense]),
  { markup: '<g-toast duration="60000">Text</g-toast>', uses: [use.dismiss] },
  plain('g-toggle-button', 'action="save"', 'Text', { script: use.clickByScript, uses: [use.clickToRun] }),
  plain('g-toolbar', 'label="Tools"', '<button>Text</button>', { uses: [use.overflow] }),
  { markup: '<g-tooltip for="target">Tip</g-tooltip>', uses: [use.showTooltipOfTarget] },
  plain('g-tree', 'label="Tree"', NODES, { uses: [use.checkAndRename, use.awaitChildren, use.dragNode] }),
  { markup: '<g-trigger action="save" for="target" on="keyup"></g-trigger>', uses: [use.trigger] },
  plain('g-wizard', '', STEPS, { uses: [use.walkSteps] }),
];
