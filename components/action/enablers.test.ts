import { actions, CommandQueue, enabler } from '../../actions/index.js';
import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import { click, deep, expect, expectErrors, fixture, settle, until } from '../../testing/index.js';
import '../button/index.js';
import '../form/index.js';
import '../text-field/index.js';
import './index.js';

const isDisabled = (element) => element.matches(':disabled, :state(disabled), [inert]');

describe('component enablers', () => {
  it('hold controls, fields and panels while an action runs, and put back what was there', async () => {
    const { $, $$ } = await fixture(`
      <g-action name="sync" label="Sync" disables="comp:go, comp:city, comp:off, comp:panel, !comp:stop"></g-action>
      <g-button id="go" action="sync"></g-button><g-text-field name="city" label="City"></g-text-field>
      <input name="off" disabled><div id="panel"></div><button id="stop" disabled>Stop</button>`);
    const work = deferred();
    $('g-action').addEventListener('g-action', ({ detail }) => detail.waitUntil(work));
    const states = () => $$('main > :not(g-action)').map(isDisabled);
    await click($('#go'));
    expect(states()).to.deep.equal([true, true, true, true, false]);
    expect([document.activeElement, deep('button', $('#go')).getAttribute('aria-description')]).to.deep.equal([
      $('#go'),
      'Wait for “Sync” to finish',
    ]);
    work.resolve();
    await settle();
    expect(states()).to.deep.equal([false, false, true, false, true]);
  });

  it('keep a native control disabled that is enabled during a hold, until the hold ends', async () => {
    const input = (await fixture(`<input id="a" disabled>`)).$('input');
    const release = enabler('comp:a').hold();
    enabler(input).apply(true);
    expect(input.disabled).to.equal(true);
    release();
    expect(input.disabled).to.equal(false);
  });

  it('do not let a form skip the validation of a field that its action disables', async () => {
    const { runs } = testAction({ name: 'save', disables: 'comp:name' });
    await fixture(`<g-form action="save"><g-text-field name="name" label="Name" required></g-text-field></g-form>`);
    expect([(await actions.execute('save')).status, runs.length]).to.deep.equal(['blocked', 0]);
  });

  it('name what is wrong', async () => {
    await fixture(`<g-action name="a" disables="action:a, button:b"></g-action><input id="city">`);
    await expectErrors('Bad item 2 ("button:b")');
    expect(() => enabler('comp:ctiy').apply(false)).to.throw('Did you mean "city"?');
  });
});

describe('CommandQueue in a page', () => {
  it('warns on leaving while work is pending, if it was asked to', async () => {
    const mayLeave = () => dispatchEvent(new Event('beforeunload', { cancelable: true }));
    const work = deferred();
    new CommandQueue().submit({ execute: () => work });
    expect(mayLeave()).to.equal(true);
    new CommandQueue({ warnOnLeave: true }).submit({ execute: () => work });
    expect(mayLeave()).to.equal(false);
    work.resolve();
    await until(mayLeave);
  });
});
