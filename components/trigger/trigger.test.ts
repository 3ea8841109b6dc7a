import { actions } from '../../actions/index.js';
import { testAction } from '../../testing/actions.js';
import {
  click,
  doubleClick,
  elementContract,
  expect,
  expectErrors,
  fixture,
  press,
  record,
  settle,
} from '../../testing/index.js';

elementContract({
  tags: ['g-trigger'],
  load: () => import('./index.js'),
  markup: `<g-trigger for="file" on="dblclick" action="open"></g-trigger><p id="file">Letter</p>`,
  async works({ $ }) {
    const action = testAction({ name: 'open' });
    await click($('p'));
    expect(action.runs).to.have.length(0);
    await doubleClick($('p'));
    expect(action.runs.map(({ source }) => source)).to.deep.equal([$('p')]);
    actions.remove(action);
  },
});

describe('g-trigger', () => {
  it('filters with when, passes a payload, and cancels only the events that it uses', async () => {
    const action = testAction({ name: 'note' });
    const { $ } = await fixture(`<input id="text" aria-label="Text">
      <g-trigger for="text" on="keydown" action="note" when="event.key == '!'" payload="text.value" prevent-default></g-trigger>`);
    $('input').focus();
    await press('a', '!');
    action.enabled = false;
    await press('!');
    expect([action.runs.map(({ payload }) => payload), $('input').value]).to.deep.equal([['a'], 'a!']);
  });

  it('listens to its parent by default, and follows a change of type', async () => {
    const { runs } = testAction({ name: 'note' });
    const { $ } = await fixture(`<div><g-trigger on="ping" action="note" payload="event.detail.id"></g-trigger></div>`);
    $('g-trigger').on = 'pong';
    await settle();
    for (const type of ['ping', 'pong']) $('div').dispatchEvent(new CustomEvent(type, { detail: { id: type } }));
    expect(runs.map(({ payload }) => payload)).to.deep.equal(['pong']);
  });

  it('is inert with a bad expression', async () => {
    testAction({ name: 'note' });
    const runs = record(document, 'g-action');
    await click((await fixture(`<p>Text<g-trigger action="note" when="go()"></g-trigger></p>`)).$('p'));
    await expectErrors('Calls are not allowed');
    expect(runs).to.have.length(0);
  });
});
