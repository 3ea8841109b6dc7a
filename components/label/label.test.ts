import { click, deep, elementContract, expect, fixture, press, settle } from '../../testing/index.js';
import '../checkbox/index.js';
import '../text-field/index.js';

elementContract({
  tags: ['g-label'],
  load: () => import('./index.js'),
  markup: `<g-label for="name" mnemonic="m">Name</g-label> <input id="name" aria-label="Name"><button>Other</button>`,
  async works({ $ }) {
    await click(deep('span', $('g-label')));
    expect(document.activeElement).to.equal($('input'));
    await press('Tab', 'Alt+m');
    expect([document.activeElement, deep('u', $('g-label')).textContent]).to.deep.equal([$('input'), 'm']);
  },
});

describe('g-label', () => {
  it('names its control while it is there, and follows its text', async () => {
    const { $ } = await fixture(`<g-label for="city">City</g-label><g-text-field id="city"></g-text-field>`);
    $('g-label').textContent = 'Town';
    await settle();
    expect(deep('input', $('#city')).ariaLabel).to.equal('Town');
    $('g-label').remove();
    expect($('#city').ariaLabel).to.equal(null);
  });

  it('toggles a checkbox by its mnemonic, unless it is out of reach', async () => {
    const { $ } = await fixture(
      `<div><g-label for="c" mnemonic="w" label="Wrap"></g-label><g-checkbox id="c"></g-checkbox></div>`,
    );
    await press('Alt+w');
    $('div').hidden = true;
    await press('Alt+w');
    expect($('#c').checked).to.equal(true);
  });
});
