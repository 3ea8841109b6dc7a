import { showPrompt } from '../../../index.js';
import { testAction } from '../../../testing/actions.js';
import {
  click,
  deep,
  expect,
  fixture,
  focusedElement,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../../testing/index.js';
import { FRUIT, isOpen } from '../../../testing/options.js';
import { cellAt, editorOf, showEditable } from '../../../testing/table-editing.js';
import { cellOf, columnsFor, people, showTable } from '../../../testing/table.js';
import { row, treeOf } from '../../../testing/tree.js';
import { listen } from '../element/watch.js';

/** Shows markup, and focuses the first element that matches `selector`. */
async function focused(markup, selector = '*') {
  const element = (await fixture(markup)).$(selector);
  element.focus();
  return element;
}

async function openComboBox() {
  const box = await focused(`<g-combo-box label="Fruit">${FRUIT}</g-combo-box>`);
  await press('ArrowDown');
  await until(() => isOpen(box));
  return () => !isOpen(box);
}

async function editCell() {
  const table = await showEditable();
  await click(cellAt(table, 0, 1));
  await press('F2');
  await until(() => focusedElement().localName === 'input');
  return () => !editorOf(table);
}

async function renameNode() {
  const tree = await treeOf('editable');
  await tree.rename('a');
  await until(() => focusedElement()?.localName === 'input');
  return () => !deep('input', tree);
}

async function openPalette() {
  testAction({ name: 'save' });
  const palette = (await fixture('<g-command-palette></g-command-palette>')).$('g-command-palette');
  await press('ControlOrMeta+k');
  await until(() => palette.open);
  return () => !palette.open;
}

async function prompt() {
  let answered = false;
  void showPrompt('Name?', { value: 'Ada' }).then(() => (answered = true));
  await until(() => focusedElement()?.localName === 'input');
  return () => answered;
}

async function filterColumn() {
  const table = await showTable('', { rows: people() }, columnsFor(['name'], 'filterable'));
  await click(await until(() => cellOf(table, 'Name').querySelector('button')));
  await until(() => focusedElement().localName === 'input');
  return () => !deep('[part=filter-popup]:popover-open');
}

const submitting = (field) => async () => {
  const { runs } = testAction({ name: 'save' });
  await focused(`<g-form action="save">${field}</g-form>`, '[name]');
  return () => runs.length > 0;
};

const stepping = (markup) => async () => {
  const changes = record(await focused(markup), 'change');
  return () => changes.length > 0;
};

/** Each puts the focus in a text input, and gives a function that tells whether the key has been acted on. */
const PLACES = [
  ['a field of a form', ['Enter'], submitting('<g-text-field name="a" label="A"></g-text-field>')],
  ['a native input of a form', ['Enter'], submitting('<input name="a" aria-label="A">')],
  ['a number field', ['ArrowUp'], stepping('<g-number-field label="A" value="1"></g-number-field>')],
  ['a time field', ['ArrowUp'], stepping('<g-time-field label="A" value="09:00"></g-time-field>')],
  ['a combo box', ['Enter', 'Escape'], openComboBox],
  ['the editor of a cell', ['Enter', 'Escape'], editCell],
  ['the filter of a column', ['Enter', 'Escape'], filterColumn],
  ['the name of a node', ['Enter', 'Escape'], renameNode],
  ['the command palette', ['Enter', 'Escape'], openPalette],
  ['a prompt', ['Enter', 'Escape'], prompt],
  [
    'an input under a shortcut',
    ['F7'],
    async () => {
      const { runs } = testAction({ name: 'convert', shortcut: 'F7' });
      await focused('<input aria-label="A">');
      return () => runs.length > 0;
    },
  ],
];

const send = (key, init) =>
  focusedElement().dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true, ...init }),
  );

/** Sends a key as an input method does, with no default action. Returns whether the page has left it alone. */
function compose(key, init) {
  let wasLeft = false;
  // WebKit would close a modal dialog on an Escape that a script has made.
  const stop = listen(window, 'keydown', (event) => {
    wasLeft = !event.defaultPrevented;
    event.preventDefault();
  });
  const isLeft = send(key, init) || wasLeft;
  stop();
  return isLeft;
}

describe('a key of an input method', () => {
  for (const [place, keys, enter] of PLACES) {
    for (const key of keys) {
      it(`is left alone in ${place}: ${key}`, async () => {
        const hasActed = await enter();
        // Safari reports the composition as over before its last key.
        for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
          const isLeft = compose(key, init);
          await settle();
          expect([isLeft, hasActed()], Object.keys(init)[0]).to.deep.equal([true, false]);
        }
        send(key);
        await until(hasActed);
      });
    }
  }
});

describe('a key that several want', () => {
  it('goes to one of them: an action, a menu or a label', async () => {
    const { runs } = testAction({ name: 'find', shortcut: 'Alt+J' });
    const { $ } = await fixture(`<g-label for="it" mnemonic="j">Job</g-label><input id="it">
      <g-menu-bar label="Main"><g-menu label="Jump" mnemonic="j"><g-menu-item>Top</g-menu-item></g-menu></g-menu-bar>`);
    const entered = record($('input').parentNode, 'focusin');
    await press('Alt+j');
    expect(runs.length + new Set(entered.map(({ target }) => target.closest('input, g-menu-bar'))).size).to.equal(1);
  });

  it('goes to one of them: an action or the command palette', async () => {
    const { runs } = testAction({ name: 'link', shortcut: 'Mod+K' });
    const { $ } = await fixture('<g-command-palette></g-command-palette>');
    await press('ControlOrMeta+k');
    expect(runs.length + $('g-command-palette').open).to.equal(1);
  });
});

describe('the arrows', () => {
  it('follow the direction that a style gives after the first key', async () => {
    const tree = await treeOf();
    await press('Tab', 'ArrowRight', 'ArrowLeft');
    tree.parentElement.style.direction = 'rtl';
    await press('ArrowLeft', 'ArrowLeft');
    expect(textOf(focusedElement())).to.equal('a1');
    const edge = (label) => deep('.toggle', row(tree, label)).getBoundingClientRect().x;
    expect(edge('a2')).to.be.within(tree.getBoundingClientRect().width / 2, edge('a') - 4);
  });
});
