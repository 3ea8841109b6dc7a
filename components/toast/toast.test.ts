import { ActionRepository } from '../../actions/index.js';
import { registerMessages } from '../../core/i18n/localize.js';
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
  hover,
  press,
  record,
  settle,
  sleep,
  textOf,
  until,
} from '../../testing/index.js';
import '../action-scope/index.js';
import '../button/index.js';
import '../dialog/index.js';
import { toast } from './region.js';

const dismissOf = (element) => deep('[part~=dismiss]', element);

elementContract({
  tags: ['g-toast'],
  load: () => import('./index.js'),
  markup: `<g-toast heading="Saved" variant="success">All is well.</g-toast>`,
  async works({ $ }) {
    const element = Object.assign($('g-toast'), { closed: false });
    const closes = record(element, 'g-close');
    await settle();
    expect(textOf(element)).to.equal('Saved All is well.');
    await click(dismissOf(element));
    expect([closes.length, element.checkVisibility()]).to.deep.equal([1, false]);
  },
});

describe('toast()', () => {
  it('shows the failure of an action as an alert that stays, with markup as text', async () => {
    testAction({
      name: 'save',
      errorMessage: 'Could not save',
      run: () => Promise.reject(new Error('<b>Disk full</b>')),
    });
    await click((await fixture(`<g-button action="save"></g-button>`)).$('g-button'));
    const alert = await until(() => deep('[role=alert]'));
    expect(textOf(alert)).to.equal('Could not save <b>Disk full</b>');
    expect(deep('g-toast').duration).to.equal(0);
    await expectErrors('Action "save" failed');
    await expectAccessible(document.body);
  });

  it('closes after its time, but not under the pointer', async () => {
    const element = toast('Copied', { duration: 0 });
    await settle();
    await hover(element);
    element.duration = 50;
    await sleep(200);
    expect(element.isConnected).to.equal(true);
    await hover([5, 5]);
    await until(() => !element.isConnected);
  });

  it('replaces a twin, and keeps at most five', () => {
    for (const text of 'abcdeeef') toast(text);
    expect(
      deepAll('g-toast')
        .map(({ textContent }) => textContent)
        .join(''),
    ).to.equal('bcdef');
  });

  it('can be used over a modal dialog, and outlives it', async () => {
    const { $ } = await fixture(`<dialog><button>OK</button></dialog>`);
    $('dialog').showModal();
    const [first, second] = [toast('First', { duration: 0 }), toast('Second', { duration: 0 })];
    await settle();
    await click(dismissOf(first));
    expect(first.isConnected).to.equal(false);
    $('dialog').close();
    await until(() => second.checkVisibility() && !$('dialog').contains(second));
  });

  it('closes on Escape, and gives the focus back', async () => {
    const { $ } = await fixture(`<button>Here</button>`);
    $('button').focus();
    const element = toast('Note');
    await settle();
    dismissOf(element).focus();
    await press('Escape');
    expect([element.isConnected, document.activeElement]).to.deep.equal([false, $('button')]);
  });

  it('speaks the nearest language, across shadow roots, and follows a change', async () => {
    registerMessages('eo', { 'toast.dismiss': 'Fermi' });
    const host = (await fixture(`<div></div>`)).$('div');
    host.attachShadow({ mode: 'open' }).append(document.createElement('g-toast'));
    await settle();
    expect(dismissOf(host).ariaLabel).to.equal('Dismiss');
    host.lang = 'eo_001';
    await settle();
    expect(dismissOf(host).ariaLabel).to.equal('Fermi');
  });
});

describe('a toast with an action', () => {
  it('runs the action of the focused scope once, with its payload, and closes', async () => {
    const outer = testAction({ name: 'restore' });
    const { $ } = await fixture(`<g-action-scope><button>Here</button></g-action-scope>`);
    const payloads = [];
    $('g-action-scope').repository.add({ name: 'restore', label: 'Restore', run: (run) => payloads.push(run.payload) });
    $('button').focus();
    const element = toast('Deleted', { action: 'restore', payload: 7 });
    const closes = record(element, 'g-close');
    await settle();
    await click(deep('[part=action]', element));
    await until(() => !element.isConnected);
    expect([payloads, outer.runs, closes.map(({ detail }) => detail.returnValue)]).to.deep.equal([
      [7],
      [],
      ['restore'],
    ]);
    expect(focusedElement()).to.equal($('button'));
  });

  it('takes an Action, is reached with F6, and speaks only after its live region is there', async () => {
    let runs = 0;
    const action = new ActionRepository().add({ name: 'restore', label: 'Restore', run: () => runs++ });
    const { $ } = await fixture(`<g-button>Here</g-button>`);
    $('g-button').focus();
    const element = toast('Deleted', { action });
    await element.updateComplete;
    const status = deep('[role=status]', element);
    const isShown = (node) => node.checkVisibility({ visibilityProperty: true });
    expect([isShown(status), isShown(status.firstElementChild)]).to.deep.equal([true, false]);
    await until(() => isShown(status.firstElementChild));
    expect(textOf(status)).to.equal('Deleted Press F6 for “Restore”.');
    await expectAccessible(document.body);
    await press('F6', 'Enter');
    await until(() => !element.isConnected);
    expect([runs, document.activeElement]).to.deep.equal([1, $('g-button')]);
  });

  it('stays while the action is disabled, and closes when it is started elsewhere', async () => {
    const action = testAction({ name: 'restore', enabled: false });
    const element = (await fixture(`<g-toast action="restore">Deleted</g-toast>`)).$('g-toast');
    await click(deep('[part=action]', element));
    await settle();
    expect(element.closed).to.equal(false);
    action.enabled = true;
    await action.execute();
    await until(() => element.closed);
  });

  it('throws for an unknown name, and shows nothing', () => {
    testAction({ name: 'restore' });
    expect(() => toast('Deleted', { action: 'restor' })).to.throw('Did you mean "restore"?');
    expect(deepAll('g-toast')).to.deep.equal([]);
  });
});

describe('toast(): the focus stays in sight', () => {
  const covers = (element, control) => {
    const { x, y, width, height } = control.getBoundingClientRect();
    return element.getRootNode().elementFromPoint(x + width / 2, y + height / 2) === element;
  };
  const CORNER = 'position: fixed; right: 30px';

  it('leaves the edge at which the focused control is, and not before', async () => {
    const { $ } = await fixture(`<input><button id="low" style="${CORNER}; bottom: 25px">Save</button>
      <button id="high" style="${CORNER}; top: 25px">Help</button>`);
    $('input').focus();
    const failure = toast('Disk full', { variant: 'danger' });
    await until(() => covers(failure, $('#low')));
    $('#low').focus();
    await until(() => covers(failure, $('#high')));
    $('#high').focus();
    await until(() => covers(failure, $('#low')));
    await click(dismissOf(failure));
    expect(failure.isConnected).to.equal(false);
  });

  it('stays above the buttons of a drawer, and comes down when that has closed', async () => {
    const { $ } = await fixture(`<g-dialog label="Edit" placement="end">
      <input><button slot="footer">Save</button></g-dialog>`);
    const saved = toast('Saved', { duration: 0 });
    $('g-dialog').showModal();
    await settle();
    const { top } = $('button').getBoundingClientRect();
    await until(() => saved.getBoundingClientRect().bottom < top);
    $('g-dialog').close();
    await until(() => saved.getBoundingClientRect().bottom > top);
    saved.close();
  });

  it('keeps to the room beside a dialog’s button, however many there are', async () => {
    const { $ } = await fixture(`<dialog><button style="${CORNER}; top: 55%">Save</button></dialog>`);
    $('dialog').showModal();
    const failures = [1, 2, 3, 4, 5].map((n) => toast(`${n} ${'Disk full. '.repeat(30)}`, { variant: 'danger' }));
    const region = failures[0].parentElement;
    const bottomOf = (element) => element.getBoundingClientRect().bottom;
    await until(() => bottomOf(region) <= $('button').getBoundingClientRect().top + 1);
    expect(region.scrollHeight).to.be.above(region.clientHeight);
    expect(bottomOf(failures.at(-1))).to.be.at.most(bottomOf(region));
    for (const failure of failures) failure.close();
  });
});
