import { loadMessages } from '../../core/i18n/messages.js';
import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  devtools,
  isChromium,
  elementContract,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../testing/index.js';
import '../action/index.js';
import { openLayer } from '../base/overlay/layers.js';
import '../button/index.js';
import { toast } from '../toast/index.js';

const nativeOf = (element) => element.shadowRoot.querySelector('dialog');
const closeOf = (element) => element.shadowRoot.querySelector('[part=close]');

elementContract({
  tags: ['g-dialog'],
  load: () => import('./index.js'),
  markup: `<button>Open</button><g-dialog label="Rename"><input aria-label="Name"><button slot="footer">OK</button></g-dialog>`,
  async works({ $ }) {
    $('button').focus();
    $('g-dialog').showModal();
    expect([nativeOf($('g-dialog')).matches(':modal'), focusedElement()]).to.deep.equal([true, $('input')]);
    await press('Escape');
    expect([$('g-dialog').open, focusedElement()]).to.deep.equal([false, $('button')]);
  },
});

describe('g-dialog', () => {
  const opened = async (content, attributes = '') =>
    (await fixture(`<g-dialog open label="Title" ${attributes}>${content}</g-dialog>`)).$('g-dialog');

  it('obeys commands, and closes with the value of the control', async () => {
    const { $ } = await fixture(`
      <g-action name="edit" command="show-modal" commandfor="d"></g-action>
      <g-action name="done" command="request-close" commandfor="d"></g-action>
      <g-button action="edit"></g-button><g-button id="probe" visible-when="d.open">Open</g-button>
      <g-dialog id="d" label="Edit">Text<g-button slot="footer" action="done" value="ok"></g-button></g-dialog>`);
    const closes = record($('#d'), 'g-close');
    await click($('[action=edit]'));
    expect([document.activeElement, $('#probe').checkVisibility()]).to.deep.equal([$('[action=done]'), true]);
    await expectAccessible(document.body);
    await press('Enter');
    expect(closes.map(({ detail }) => detail)).to.deep.equal([{ returnValue: 'ok' }]);
    expect($('#probe').checkVisibility()).to.equal(false);
  });

  it('stays for any number of vetoed Escapes, but not for close()', async () => {
    const dialog = await opened('Text');
    const requests = record(dialog, 'g-request-close');
    dialog.addEventListener('g-request-close', (event) => event.preventDefault());
    await press('Escape', 'Escape', 'Escape');
    await click(closeOf(dialog));
    expect(await dialog.requestClose()).to.equal(false);
    expect(requests.map(({ detail }) => detail.cause).join()).to.equal('escape,escape,escape,button,request');
    expect(nativeOf(dialog).open).to.equal(true);
    dialog.close();
    expect(nativeOf(dialog).open).to.equal(false);
  });

  it('waits for an async answer, asks once meanwhile, and drops an answer that is stale', async () => {
    const dialog = await opened('Text');
    const answers = [];
    dialog.addEventListener('g-request-close', ({ detail }) => detail.waitUntil(answers[answers.push(deferred()) - 1]));
    const twice = Promise.all([dialog.requestClose(), dialog.requestClose()]);
    answers[0].resolve(false);
    expect([await twice, answers.length]).to.deep.equal([[false, false], 1]);

    const failing = dialog.requestClose().catch(({ message }) => message);
    answers[1].reject(new Error('Offline'));
    expect([await failing, dialog.open]).to.deep.equal(['Offline', true]);

    const stale = dialog.requestClose();
    dialog.close();
    dialog.showModal();
    answers[2].resolve(true);
    expect(await stale).to.equal(false);

    const last = dialog.requestClose('saved');
    answers[3].resolve();
    expect([await last, dialog.returnValue]).to.deep.equal([true, 'saved']);
  });

  it('gives each Escape to the top layer only', async () => {
    const outer = await opened(`<button>More</button><g-dialog label="Inner"><input aria-label="Name"></g-dialog>`);
    const inner = outer.querySelector('g-dialog');
    inner.showModal();
    const closePopup = openLayer({ element: inner.querySelector('input'), dismiss: () => closePopup() });
    await press('Escape');
    expect([outer.open, inner.open]).to.deep.equal([true, true]);
    await press('Escape');
    expect([outer.open, inner.open, focusedElement()]).to.deep.equal([true, false, outer.querySelector('button')]);
    await press('Escape');
    expect(outer.open).to.equal(false);
  });

  it('leaves the page usable when it is not modal, and then takes only its own Escape', async () => {
    const { $ } = await fixture(
      `<button>Page</button><g-dialog open non-modal label="Find"><input aria-label="Text"></g-dialog>`,
    );
    await click($('button'));
    await press('Escape');
    expect([$('g-dialog').open, focusedElement()]).to.deep.equal([true, $('button')]);
    await click($('input'));
    await press('Escape');
    expect(nativeOf($('g-dialog')).checkVisibility()).to.equal(false);
  });

  it('prefers autofocus, and starts a long text at its top', async () => {
    (await opened(`<input aria-label="A"><g-button slot="footer" autofocus>OK</g-button>`)).id = 'first';
    expect(document.activeElement.textContent).to.equal('OK');
    const long = await opened(
      `<p style="height: 4000px">Terms</p><a href="#">End</a><button slot="footer">OK</button>`,
    );
    expect([focusedElement().id, focusedElement().scrollTop]).to.deep.equal(['body', 0]);
    expect(long.querySelector('button').getBoundingClientRect().bottom).to.be.below(innerHeight);
  });

  it('closes by a form with method="dialog", but not by the cancel of a file input or the close of a toast', async () => {
    const dialog = await opened(`<form method="dialog"><g-button value="yes">Yes</g-button><input type="file"></form>`);
    const closes = record(dialog, 'g-close');
    dialog.querySelector('input').dispatchEvent(new Event('cancel', { bubbles: true }));
    toast('Note').close();
    expect(closes).to.have.length(0);
    await click(dialog.querySelector('g-button'));
    expect([dialog.open, dialog.returnValue]).to.deep.equal([false, 'yes']);
  });

  it('is modal again after a move, and follows a close by the browser', async () => {
    const dialog = await opened('Text');
    dialog.parentNode.append(dialog);
    await settle();
    expect(nativeOf(dialog).matches(':modal')).to.equal(true);
    nativeOf(dialog).close();
    await until(() => !dialog.open);
  });
});

describe('confirm', () => {
  before(() => loadMessages('de'));

  async function ask() {
    const action = testAction({ name: 'remove', label: 'Delete…', confirm: 'Delete <b>it</b>?' });
    const { $ } = await fixture(
      `<div lang="de" dir="rtl" data-g-theme="dark" style="--g-accent: teal"><g-button action="remove" variant="danger"></g-button></div>`,
    );
    await click($('g-button'));
    const box = await until(() => deep('[role=alertdialog][open]')?.getRootNode().host);
    await settle();
    return { action, box, source: $('g-button') };
  }

  it('starts on the safe choice, and looks like its source', async () => {
    const { action, box, source } = await ask();
    expect(textOf(box)).to.equal('Delete Delete <b>it</b>? Abbrechen Delete');
    const style = getComputedStyle(box);
    expect(
      [box.lang, box.dir, style.colorScheme, style.getPropertyValue('--g-accent'), box.lastChild.variant].join(),
    ).to.equal('de,rtl,dark,teal,danger');
    await expectAccessible(document.body);
    await press('Enter');
    expect([action.runs.length, action.running, box.isConnected, document.activeElement]).to.deep.equal([
      0,
      false,
      false,
      source,
    ]);
  });

  it('takes Escape for no', async () => {
    const { action } = await ask();
    await press('Escape');
    expect([action.runs.length, action.running]).to.deep.equal([0, false]);
  });

  it('runs the action once it is confirmed', async () => {
    const { action } = await ask();
    await press('Tab', 'Enter');
    expect(action.runs).to.have.length(1);
  });
});

describe('g-dialog at an edge', () => {
  /** The room between it and the top, right, bottom and left of the window. */
  async function marginsOf(attributes) {
    const { $ } = await fixture(`<g-dialog label="Order" open ${attributes}>Text<b slot="footer">OK</b></g-dialog>`);
    const { top, right, bottom, left } = nativeOf($('g-dialog')).getBoundingClientRect();
    const footer = deep('[part=footer]', $('g-dialog')).getBoundingClientRect();
    expect(footer.bottom).to.be.closeTo(bottom, 1.5);
    $('g-dialog').close();
    return [top, innerWidth - right, innerHeight - bottom, left].map((room) => (room > 1 ? 'room' : 0));
  }

  it('is a drawer, whose start and end follow the direction', async () => {
    expect(await marginsOf('placement="end"')).to.deep.equal([0, 0, 0, 'room']);
    expect(await marginsOf('placement="start"')).to.deep.equal([0, 'room', 0, 0]);
    expect(await marginsOf('placement="start" dir="rtl"')).to.deep.equal([0, 0, 0, 'room']);
    expect(await marginsOf('placement="bottom"')).to.deep.equal(['room', 0, 0, 0]);
  });

  it('is a sheet on a phone, where a drawer takes the whole screen', async function () {
    if (!isChromium) this.skip();
    await devtools('Emulation.setDeviceMetricsOverride', {
      width: 360,
      height: 640,
      deviceScaleFactor: 1,
      mobile: false,
    });
    afterTest(() => devtools('Emulation.clearDeviceMetricsOverride'));
    await until(() => innerWidth === 360);
    expect(await marginsOf('')).to.deep.equal(['room', 0, 0, 0]);
    expect(await marginsOf('placement="end"')).to.deep.equal([0, 0, 0, 0]);
  });
});
