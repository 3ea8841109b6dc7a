import { actionControlContract } from '../../testing/action-control-contract.js';
import { testAction } from '../../testing/actions.js';
import { click, deep, elementContract, expect, fixture, press, record, settle, until } from '../../testing/index.js';

elementContract({
  tags: ['g-toggle-button'],
  load: () => import('./index.js'),
  markup: `<g-toggle-button checked icon="bold">Bold</g-toggle-button>`,
  async works({ $ }) {
    const button = $('g-toggle-button');
    await click(button);
    expect([button.checked, deep('button', button).ariaPressed]).to.deep.equal([false, 'false']);
    await press('Space');
    expect(button.matches(':state(checked)')).to.equal(true);
  },
});

actionControlContract({ tag: 'g-toggle-button' });

describe('g-toggle-button', () => {
  it('fires input and change after a change by the user, and submits nothing', async () => {
    const { $ } = await fixture(`<form><g-toggle-button>Bold</g-toggle-button></form>`);
    const seen = [];
    for (const type of ['input', 'change', 'submit']) {
      $('form').addEventListener(type, (event) => {
        event.preventDefault();
        seen.push(`${type} ${event.target.checked}`);
      });
    }
    await click($('g-toggle-button'));
    $('g-toggle-button').checked = false;
    await settle();
    expect(seen).to.deep.equal(['input true', 'change true']);
  });

  it('publishes checked to expressions', async () => {
    const { $$ } = await fixture(`<g-toggle-button id="more">More</g-toggle-button>
      <g-toggle-button visible-when="more.checked">Extra</g-toggle-button>`);
    const [more, extra] = $$('g-toggle-button');
    expect(extra.checkVisibility()).to.equal(false);
    await click(more);
    await until(() => extra.checkVisibility());
  });

  it('leaves the state to radio actions', async () => {
    testAction({ name: 'left', radioGroup: 'align', checked: true });
    testAction({ name: 'right', radioGroup: 'align' });
    const container = await fixture(
      `<g-toggle-button action="left"></g-toggle-button><g-toggle-button action="right"></g-toggle-button>`,
    );
    const changes = record(container, 'change');
    const buttons = container.$$('g-toggle-button');
    await click(buttons[1]);
    await click(buttons[1]);
    expect([...buttons.map(({ checked }) => checked), changes.length]).to.deep.equal([false, true, 0]);
  });
});
