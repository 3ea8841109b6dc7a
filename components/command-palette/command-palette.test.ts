import { testAction } from '../../testing/actions.js';
import {
  click,
  deep,
  deepAll,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  press,
  settle,
  textOf,
  type,
} from '../../testing/index.js';
import '../action-scope/index.js';
import '../action/index.js';
import '../button/index.js';
import '../dialog/index.js';

const HOTKEY = 'ControlOrMeta+k';
const PALETTE = '<g-command-palette></g-command-palette>';
const options = () => deepAll('[role=option]');
const labelOf = (row) => row.querySelector('.label').textContent;
const labels = () => options().map(labelOf);
const active = () =>
  focusedElement().getRootNode().getElementById(focusedElement().getAttribute('aria-activedescendant'));

elementContract({
  tags: ['g-command-palette'],
  load: () => import('./index.js'),
  markup: `<button>Here</button>${PALETTE}`,
  async works({ $ }) {
    const seen = [];
    testAction({ name: 'save', run: ({ source }) => seen.push(source, focusedElement(), $('g-command-palette').open) });
    $('button').focus();
    await press(HOTKEY);
    await type('sv');
    await press('Enter');
    expect(seen).to.deep.equal([$('button'), $('button'), false]);
  },
});

describe('g-command-palette', () => {
  it('gives a screen reader another row when a search makes another action the first', async () => {
    for (const name of ['alpha', 'beta']) testAction({ name, label: name });
    await fixture(PALETTE);
    await press(HOTKEY);
    const first = active();
    await type('beta');
    expect([labelOf(active()), active() === first]).to.deep.equal(['beta', false]);
  });

  it('shows the state of the visible actions, marks matches, and keeps labels as text', async () => {
    testAction({ name: 'a', label: 'Grid <b>', checked: true, icon: 'table', shortcut: 'F7' });
    testAction({ name: 'b', label: 'Größe', enabled: () => 'Select a row' });
    testAction({ name: 'c', label: 'Group', visible: false });
    await fixture(PALETTE);
    await press(HOTKEY);
    expect(options().map(textOf)).to.deep.equal(['Grid <b> F7', 'Größe Select a row']);
    expect(options().map((row) => [row.ariaChecked, row.ariaDisabled])).to.deep.equal([
      ['true', null],
      [null, 'true'],
    ]);
    await expectAccessible(document.body);
    await type('gro');
    expect(deepAll('mark').map(textOf)).to.deep.equal(['Grö']);
    await type('zz');
    expect([textOf(deep('[part=status]')), focusedElement().ariaExpanded]).to.deep.equal([
      'No commands found',
      'false',
    ]);
    await press('ArrowDown', 'Enter');
    await expectAccessible(document.body);
  });

  it('stays open on a disabled action and says why, until that may run', async () => {
    const action = testAction({ name: 'send', enabled: 'You are offline' });
    const { $ } = await fixture(PALETTE);
    await press(HOTKEY, 'Enter');
    expect([textOf(deep('[part=status]')), action.runs.length]).to.deep.equal(['You are offline', 0]);
    action.enabled = true;
    await settle();
    await click(options()[0]);
    expect([$('g-command-palette').open, action.runs.length]).to.deep.equal([false, 1]);
  });

  it('offers the actions of the focused scope', async () => {
    testAction({ name: 'save', label: 'Save page' });
    const { $ } = await fixture(
      `<g-action-scope><g-action name="save" label="Save note"></g-action><input></g-action-scope>${PALETTE}`,
    );
    await click($('input'));
    await press(HOTKEY);
    expect(labels()).to.deep.equal(['Save note']);
  });

  it('over a modal dialog offers only what that names, and Escape leaves the dialog open', async () => {
    testAction({ name: 'remove' });
    testAction({ name: 'apply' });
    const { $ } = await fixture(
      `<g-dialog open label="Edit"><g-button action="apply"></g-button></g-dialog>${PALETTE}`,
    );
    await press(HOTKEY);
    expect(labels()).to.deep.equal(['apply']);
    await press('Escape');
    expect([$('g-command-palette').open, $('g-dialog').open, document.activeElement]).to.deep.equal([
      false,
      true,
      $('g-button'),
    ]);
  });

  it('renders few of 5,000 actions, and reaches them all', async () => {
    const { $ } = await fixture(`<g-action-scope><input></g-action-scope>${PALETTE}`);
    for (let index = 1; index <= 5000; index++)
      $('g-action-scope').repository.add({ name: `a${index}`, label: `Task ${index}` });
    $('input').focus();
    await press(HOTKEY, 'ArrowUp');
    expect([labelOf(active()), active().ariaPosInSet]).to.deep.equal(['Task 5000', '5000']);
    expect(active().getBoundingClientRect().bottom).to.be.at.most(
      deep('[role=listbox]').getBoundingClientRect().bottom + 1,
    );
    expect(options().length).to.be.below(30);
    await type('42');
    expect(labelOf(active())).to.equal('Task 42');
    await press('Escape', HOTKEY);
    expect([labelOf(active()), deep('[role=listbox]').scrollTop]).to.deep.equal(['Task 1', 0]);
  });

  it('takes another shortcut without stealing typing, opens by command, and closes on a press outside', async () => {
    const { $ } = await fixture(`<input><g-action name="find" command="show" commandfor="p"></g-action>
      <g-button action="find"></g-button><g-command-palette id="p" shortcut="/"></g-command-palette>`);
    await click($('input'));
    await type('/');
    expect([$('input').value, $('#p').open]).to.deep.equal(['/', false]);
    await click($('g-button'));
    expect($('#p').open).to.equal(true);
    await click([3, 3]);
    expect([$('#p').open, document.activeElement]).to.deep.equal([false, $('g-button')]);
    await press('/');
    expect([$('#p').open, focusedElement().value]).to.deep.equal([true, '']);
  });

  it('opens in a Cyrillic layout, and closes on the same keys', async () => {
    const { $ } = await fixture(PALETTE);
    const modifier = navigator.platform.includes('Mac') ? 'metaKey' : 'ctrlKey';
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'л', code: 'KeyK', [modifier]: true, bubbles: true }),
    );
    expect($('g-command-palette').open).to.equal(true);
    await press(HOTKEY);
    expect($('g-command-palette').open).to.equal(false);
  });

  it('has no Alt in its default shortcut, which could take a letter typed with AltGr', () => {
    expect(document.createElement('g-command-palette').shortcut).to.equal('Mod+K');
  });

  it('reports a bad shortcut', async () => {
    await fixture(`<g-command-palette shortcut="Mdo+K"></g-command-palette>`);
    await expectErrors('Did you mean "Mod"?');
  });
});
