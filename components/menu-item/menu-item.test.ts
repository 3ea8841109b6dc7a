import { actionControlContract } from '../../testing/action-control-contract.js';
import { testAction } from '../../testing/actions.js';
import { click, deep, deepAll, elementContract, expect, fixture, press, record, settle } from '../../testing/index.js';
import { row } from '../../testing/menu.js';

elementContract({
  tags: ['g-menu-item'],
  load: () => import('../menu/index.js'),
  markup: `<g-menu label="View"><g-menu-item type="checkbox" icon="eye">Preview</g-menu-item></g-menu>`,
  async works({ $ }) {
    await click($('g-menu-item'));
    expect(row('Preview').ariaChecked).to.equal('true');
    $('g-menu-item').focus();
    await press('Space');
    expect($('g-menu-item').state.checked).to.equal(false);
  },
});

actionControlContract({
  tag: 'g-menu-item',
  isChecked: (native) => native.ariaChecked === 'true',
  around: (markup) => `<g-menu>${markup}</g-menu>`,
});

describe('g-menu-item', () => {
  it('takes its role from its action', async () => {
    testAction({ name: 'plain' });
    testAction({ name: 'check', checked: false });
    testAction({ name: 'radio', radioGroup: 'size' });
    (await fixture(`<g-menu></g-menu>`)).$('g-menu').items = ['plain', 'check', 'radio'];
    await settle();
    expect(['plain', 'check', 'radio'].map((name) => `${row(name).role} ${row(name).ariaChecked}`)).to.deep.equal([
      'menuitem null',
      'menuitemcheckbox false',
      'menuitemradio false',
    ]);
  });

  it('unchecks the radio items between the same separators, and tells of real changes only', async () => {
    const radio = (label, more = '') => `<g-menu-item type="radio" value="${label}" ${more}>${label}</g-menu-item>`;
    const container = await fixture(
      `<g-menu>${radio('A', 'checked')}${radio('B')}<g-separator></g-separator>${radio('C', 'checked')}</g-menu>`,
    );
    const events = record(container, 'input', 'change');
    await click(row('B'));
    await click(row('B'));
    expect(container.$$('g-menu-item').map(({ checked }) => checked)).to.deep.equal([false, true, true]);
    expect(events.map(({ type, target }) => `${type} ${target.value}`)).to.deep.equal(['input B', 'change B']);
  });

  it('does not run for a cancelled click, but does for one that is only stopped', async () => {
    const { runs } = testAction({ name: 'save' });
    const container = await fixture(`<g-menu><g-menu-item action="save"></g-menu-item></g-menu>`);
    container.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(row('save'));
    expect(runs.length).to.equal(0);
    container.addEventListener('click', (event) => event.stopPropagation());
    await click(row('save'));
    expect(runs.length).to.equal(1);
  });

  it('underlines its mnemonic, at the start of a word if it can, and follows its text', async () => {
    const container = await fixture(`<g-menu><g-menu-item mnemonic="a">Save As</g-menu-item>
      <g-menu-item mnemonic="s">保存</g-menu-item></g-menu>`);
    const labels = () => deepAll('[part=label]', container).map((label) => label.textContent);
    expect(deepAll('u', container).map((u) => u.textContent)).to.deep.equal(['A', 'S']);
    expect(labels()).to.deep.equal(['Save As', '保存 (S)']);
    container.$('g-menu-item').firstChild.data = 'Paste';
    await settle();
    expect([labels()[0], deep('u', container).textContent]).to.deep.equal(['Paste', 'a']);
  });
});
