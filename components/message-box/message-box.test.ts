import {
  click,
  deep,
  deepAll,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
  press,
  settle,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import { showMessage, showPrompt } from './index.js';

const box = async () => (await until(() => deep('dialog:modal'))) && (await settle(), deep('g-dialog'));
const buttons = async () => deepAll('g-button', await box());

describe('showMessage', () => {
  it('shows text as text, under the name of its kind, and gives the focus back', async () => {
    const { $ } = await fixture(`<button>Here</button>`);
    $('button').focus();
    const answer = showMessage('<b>Disk</b> full', { kind: 'error' });
    expect(textOf(await box())).to.equal('Error <b>Disk</b> full OK');
    await expectAccessible(await box());
    await press('Enter');
    expect([await answer, focusedElement()]).to.deep.equal(['ok', $('button')]);
  });

  it('resolves to the button that was pressed, and to the safe one on Escape', async () => {
    const first = showMessage('Save?', { kind: 'question', buttons: 'yes-no-cancel' });
    expect((await buttons()).map(textOf)).to.deep.equal(['Cancel', 'No', 'Yes']);
    await click((await buttons())[2]);
    const second = showMessage('Replace?', {
      buttons: [
        { value: 'skip', label: 'Skip' },
        { value: 'replace', label: 'Replace' },
      ],
    });
    await box();
    await press('Escape');
    expect([await first, await second]).to.deep.equal(['yes', 'skip']);
  });

  it('throws for a kind or buttons that it does not have', () => {
    expect(() => showMessage('A', { kind: 'eror' })).to.throw('Did you mean "error"?');
    expect(() => showMessage('A', { buttons: 'yesno' })).to.throw('Did you mean "yes-no"?');
  });
});

describe('showPrompt', () => {
  it('stays open while its text is invalid, and then resolves to it', async () => {
    const answer = showPrompt('Name', {
      value: 'Old',
      validators: [async (name) => name !== 'x' || 'That name is taken.'],
    });
    await box();
    await type('x');
    await press('Enter');
    await until(async () => textOf(await box()).includes('That name is taken.'));
    await press('End', 'y', 'Enter');
    expect(await answer).to.equal('xy');
  });

  it('resolves to null on Escape', async () => {
    const answer = showPrompt('Name');
    await box();
    await press('a', 'Escape');
    expect(await answer).to.equal(null);
  });
});
