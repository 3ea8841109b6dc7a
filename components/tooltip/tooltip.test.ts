import { testAction } from '../../testing/actions.js';
import {
  afterTest,
  click,
  deep,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  hover,
  isChromium,
  parse,
  press,
  settle,
  sleep,
  textOf,
  touch,
  until,
} from '../../testing/index.js';
import { tooltips } from '../base/overlay/tooltips.js';
import '../button/index.js';

const popup = () => deep('[role=tooltip]');
const shown = async () => textOf(await until(popup));
const gone = () => until(() => !popup());
const AWAY = [700, 500];

elementContract({
  tags: ['g-tooltip'],
  load: () => import('./index.js'),
  markup: `<g-tooltip for="b">Sends the letter</g-tooltip><g-button id="b">Send</g-button>`,
  async works({ $ }) {
    await hover($('g-button'));
    expect(await shown()).to.equal('Sends the letter');
    expect(deep('button', $('g-button')).ariaDescription).to.equal('Sends the letter');
    await hover(AWAY);
    await gone();
  },
});

describe('g-tooltip', () => {
  it('follows its text and its target, and takes the tooltip with it', async () => {
    const container = await fixture(`<g-tooltip for="late">One</g-tooltip>`);
    container.append(parse(`<button id="late">B</button>`));
    await settle();
    expect(container.$('button').ariaDescription).to.equal('One');
    container.$('g-tooltip').firstChild.data = 'Two';
    await settle();
    expect(container.$('button').ariaDescription).to.equal('Two');
    container.$('g-tooltip').remove();
    expect(container.$('button').ariaDescription).to.equal(null);
  });

  it('reports a target that never arrives', async () => {
    await fixture(`<g-tooltip for="sned">Text</g-tooltip><button id="send">B</button>`);
    await expectErrors('Unknown element id "sned". Did you mean "send"?');
  });
});

describe('the tooltip layer', () => {
  it('serves the attribute on any element, on hover and on focus, as text', async () => {
    const container = await fixture(`<span tooltip="<b>Bold</b>">Word</span> <button tooltip="Second">B</button>`);
    await hover(container.$('span'));
    expect(await shown()).to.equal('<b>Bold</b>');
    await expectAccessible(document.body);
    await hover(AWAY);
    await gone();
    await press('Tab');
    expect(await shown()).to.equal('Second');
    container.$('button').blur();
    await gone();
  });

  it('sets its two parts independently, while it shows', async () => {
    const button = (await fixture(`<g-button>B</g-button>`)).$('g-button');
    tooltips.set(button, 'Standard');
    tooltips.setAdditional(button, 'Additional');
    await hover(button);
    expect(await shown()).to.equal('Standard Additional');
    tooltips.set(button, null);
    expect(await shown()).to.equal('Additional');
    await settle();
    expect(deep('button', button).getAttribute('aria-description')).to.equal('Additional');
    tooltips.setAdditional(button, '');
    await gone();
  });

  it('stays while the pointer is on the popup, and inside the viewport', async () => {
    const { $ } = await fixture(
      `<button tooltip="A tooltip that is wider than its button" style="position: fixed; right: 0; bottom: 0">B</button>`,
    );
    await hover($('button'));
    await shown();
    await settle();
    const { right, bottom } = popup().getBoundingClientRect();
    expect(right).to.be.below(innerWidth);
    expect(bottom).to.be.at.most($('button').getBoundingClientRect().top);
    await hover(popup());
    await sleep(300);
    expect(popup()).to.not.equal(undefined);
  });

  it('closes on Escape wherever the focus is, and leaves the dialog under it open', async () => {
    const { $ } = await fixture(`<dialog><input aria-label="Name"> <span tooltip="Help">?</span></dialog>`);
    $('dialog').showModal();
    await hover($('span'));
    await shown();
    await press('Escape');
    expect([popup(), $('dialog').open, focusedElement()]).to.deep.equal([undefined, true, $('input')]);
    await press('Escape');
    expect($('dialog').open).to.equal(false);
  });

  it('leaves Escape to an input method that is composing', async () => {
    const { $ } = await fixture(`<input aria-label="Name" tooltip="Help">`);
    await hover($('input'));
    await shown();
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true }));
    expect(popup()).to.not.equal(undefined);
  });

  for (const [fate, change] of Object.entries({
    removed: (button) => button.remove(),
    hidden: (button) => (button.hidden = true),
    'disabled, and the pointer has left': (button) => ((button.disabled = true), hover(AWAY)),
  })) {
    it(`closes when its anchor is ${fate}`, async () => {
      const button = (await fixture(`<button tooltip="Help">B</button>`)).$('button');
      await hover(button);
      await shown();
      await change(button);
      await gone();
    });
  }

  it('closes once the pointer has left a button that its own click disabled', async () => {
    const action = testAction({ name: 'send', tooltip: 'Help', run: () => void action.disable('Sent') });
    const button = (await fixture(`<g-button action="send"></g-button>`)).$('g-button');
    await hover(button);
    await shown();
    await click(button);
    await click(button);
    expect([await shown(), action.runs.length]).to.deep.equal(['Help Sent', 1]);
    await hover(AWAY);
    await gone();
  });

  it('takes the theme of its anchor', async () => {
    const { $ } = await fixture(`<div data-g-theme="dark"><g-button tooltip="Help">B</g-button></div>`);
    await hover($('g-button'));
    expect(getComputedStyle(await until(popup)).colorScheme).to.equal('dark');
  });

  it('closes when an enabled control is pressed', async () => {
    const button = (await fixture(`<g-button tooltip="Help">B</g-button>`)).$('g-button');
    await hover(button);
    await shown();
    await click(button);
    await gone();
  });

  it('does not show for a tap that is over before its code has answered', async () => {
    const button = (await fixture('<g-button tooltip="Help">A</g-button>')).$('g-button');
    for (const type of ['pointerdown', 'pointerup'])
      button.dispatchEvent(new PointerEvent(type, { pointerType: 'touch' }));
    await sleep(600);
    expect(popup()).to.equal(undefined);
  });

  it('does not cover the popover that its element has opened', async () => {
    const { $ } = await fixture('<g-button tooltip="Help" aria-haspopup="dialog" aria-expanded="true">A</g-button>');
    await hover($('g-button'));
    await sleep(600);
    expect(popup()).to.equal(undefined);
  });

  it('on touch, shows after a long press or a tap on a disabled control, until a tap elsewhere', async function () {
    // Only Chromium's driver can send touches.
    if (!isChromium) this.skip();
    testAction({ name: 'sync', enabled: 'You are offline' });
    const [plain, disabled] = (
      await fixture(`<g-button tooltip="Help">A</g-button> <g-button action="sync"></g-button>`)
    ).$$('g-button');
    afterTest(() => touch(AWAY));
    await touch(plain);
    await sleep(600);
    expect(popup()).to.equal(undefined);
    await touch(plain, () => until(popup));
    expect(await shown()).to.equal('Help');
    await touch(AWAY);
    await gone();
    await touch(disabled);
    expect(await shown()).to.equal('You are offline');
  });
});
