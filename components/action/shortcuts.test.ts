import { testAction } from '../../testing/actions.js';
import {
  click,
  deep,
  expect,
  expectErrors,
  fixture,
  hover,
  parse,
  press,
  record,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import { IS_APPLE } from '../../actions/shortcuts/stroke.js';
import '../action-scope/index.js';
import '../button/index.js';
import '../form/index.js';
import '../text-field/index.js';
import './index.js';

const MOD = IS_APPLE ? 'Meta' : 'Control';
const namesOf = (events) => events.map(({ target, detail }) => target.label || detail.name).join(' ');

describe('shortcuts', () => {
  it('run their action once, and show on its controls', async () => {
    const { runs } = testAction({ name: 'save', label: 'Save', shortcut: 'Ctrl+Shift+U, g i' });
    const { $ } = await fixture(`<g-button action="save"></g-button>`);
    const keys = record(window, 'keydown');
    await press('Control+Shift+U', 'g', 'i');
    expect([runs.length, keys.at(-1).defaultPrevented]).to.deep.equal([2, true]);
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', {
        key: 'U',
        code: 'KeyU',
        ctrlKey: true,
        shiftKey: true,
        repeat: true,
        bubbles: true,
      }),
    );
    expect(runs).to.have.length(2);
    expect(deep('button', $('g-button')).getAttribute('aria-keyshortcuts')).to.equal('Control+Shift+U');
    await hover($('g-button'));
    expect(textOf(await until(() => deep('[role=tooltip]')))).to.equal(IS_APPLE ? 'Save ⌃⇧U' : 'Save Ctrl+Shift+U');
  });

  it('resolve from the focus, or else the last click, outwards', async () => {
    const { $ } =
      await fixture(`<g-action name="a" label="page" shortcut="F2"></g-action><g-action name="b" shortcut="F4"></g-action>
      <button id="out">Out</button>
      <g-action-scope><g-action name="c" label="panel" shortcut="F2"></g-action><button id="in">In</button><p>Text</p></g-action-scope>`);
    const runs = record(document, 'g-action');
    $('#in').focus();
    await press('F2', 'F4');
    $('#out').focus();
    await press('F2');
    await click($('p'));
    await press('F2');
    expect(namesOf(runs)).to.equal('panel b page panel');
  });

  it('never steal typing, in a shadow root either, nor a button’s own keys', async () => {
    const { runs } = testAction({ name: 'a', shortcut: 'n, Delete, Mod+Z, Space' });
    const { $ } = await fixture(`<g-text-field label="Name"></g-text-field><button>B</button>`);
    $('g-text-field').focus();
    await type('on n');
    await press('Home', 'Delete');
    expect($('g-text-field').value).to.equal('n n');
    await press(`${MOD}+z`, 'Tab', 'Space');
    expect(runs).to.have.length(0);
    await press('n');
    expect(runs).to.have.length(1);
  });

  it('submit the form that is being typed in', async () => {
    const { runs } = testAction({ name: 'save', shortcut: 'Mod+S' });
    const form = `<g-form action="save"><g-text-field name="name" label="Name"></g-text-field></g-form>`;
    (await fixture(form + form)).$$('g-text-field')[1].focus();
    await type('Ada');
    await press(`${MOD}+s`);
    await until(() => runs.length);
    expect(runs[0].payload).to.deep.equal({ name: 'Ada' });
  });

  it('leave a key to an input method, and to a widget that has used it', async () => {
    const { runs } = testAction({ name: 'a', shortcut: 'F2' });
    const { $ } = await fixture(`<button>B</button>`);
    $('button').dispatchEvent(new KeyboardEvent('keydown', { key: 'F2', isComposing: true, bubbles: true }));
    $('button').addEventListener('keydown', (event) => event.preventDefault());
    $('button').focus();
    await press('F2');
    expect(runs).to.have.length(0);
  });

  it('in a modal dialog, reach only the actions that it declares or names', async () => {
    const { $ } =
      await fixture(`<g-action name="behind" shortcut="F2"></g-action><g-action name="named" shortcut="F4"></g-action>
      <dialog><g-action name="own" shortcut="F8"></g-action><g-button action="named"></g-button></dialog>`);
    const runs = record(document, 'g-action');
    $('dialog').showModal();
    await press('F2', 'F4', 'F8');
    expect(namesOf(runs)).to.equal('named own');
  });

  it('report a conflict, and a shortcut that cannot be read', async () => {
    const container = await fixture(
      `<g-action name="a" shortcut="Mod+E"></g-action><g-action name="b" shortcut="mod+e"></g-action>`,
    );
    await expectErrors('"a" and "b" both use');
    container.append(parse(`<g-action name="c" shortcut="Mdo+E"></g-action>`));
    await expectErrors('Did you mean "Mod"?');
  });
});
