/** What everything that opens and closes has in common. */
import { toast } from '../index.js';
import { deferred } from '../testing/async.js';
import {
  click,
  deep,
  deepAll,
  expect,
  fixture,
  focusedElement,
  record,
  settle,
  textOf,
  until,
} from '../testing/index.js';

const ITEM = '<g-menu-item id="shown">Cut</g-menu-item>';
const OPTION = '<g-option>Small</g-option>';
const TEXT = '<p id="shown">Text</p>';

/** `#it` opens and closes, and `#shown` (or else its dialog or popup) can be seen while it is open. */
const CLOSABLES = {
  dialog: { markup: `<g-dialog id="it" label="Order">${TEXT}</g-dialog>`, button: true, fires: true, asks: true },
  window: {
    markup: `<g-desktop style="height:300px"><g-window id="it" label="Order">${TEXT}</g-window></g-desktop>`,
    button: true,
    fires: true,
    asks: true,
  },
  tab: {
    markup: `<g-tabs label="Pages"><g-tab label="Home"></g-tab><g-tab id="it" label="Order" closable>${TEXT}</g-tab></g-tabs>`,
    button: true,
    fires: true,
    asks: true,
  },
  toast: { markup: `<g-toast id="it">${TEXT}</g-toast>`, button: true, fires: true },
  alert: { markup: `<g-alert id="it" closable>${TEXT}</g-alert>`, button: true, fires: true },
  palette: { markup: '<g-command-palette id="it"></g-command-palette>', button: true },
  popover: { markup: `<button id="help">Help</button><g-popover id="it" for="help">${TEXT}</g-popover>`, fires: true },
  'menu button': { markup: `<g-menu-button id="it" label="Edit">${ITEM}</g-menu-button>` },
  'menu of a bar': { markup: `<g-menu-bar label="Main"><g-menu id="it" label="Edit">${ITEM}</g-menu></g-menu-bar>` },
  submenu: { markup: `<g-menu-button label="Edit"><g-menu id="it" label="More">${ITEM}</g-menu></g-menu-button>` },
  'context menu': { markup: `<div>Text<g-context-menu id="it">${ITEM}</g-context-menu></div>` },
  select: { markup: `<g-select id="it" label="Size">${OPTION}</g-select>`, loads: true },
  'combo box': { markup: `<g-combo-box id="it" label="Size">${OPTION}</g-combo-box>`, loads: true },
  'date field': { markup: '<g-date-field id="it" label="Day"></g-date-field>', loads: true },
  'date range field': { markup: '<g-date-range-field id="it" label="Stay"></g-date-range-field>', loads: true },
  'date-time field': { markup: '<g-date-time-field id="it" label="Start"></g-date-time-field>', loads: true },
};

for (const [name, { markup, button, fires, asks, loads }] of Object.entries(CLOSABLES)) {
  describe(`opening and closing: ${name}`, () => {
    let page, element;
    const pressClose = () => click(deep('[part~=close]', page));
    const expectOpen = async (open) => {
      expect(element.open).to.equal(open);
      await settle();
      const content = page.$('#shown') ?? deep('dialog, [part=popup]', page);
      expect([element.open, content.checkVisibility()]).to.eql([open, open]);
    };

    beforeEach(async () => {
      page = await fixture(markup);
      element = page.$('#it');
      element.show();
      if (loads) await until(() => element.open);
      await settle();
    });

    it('follows `show()`, `close()` and `open`, however often they are used', async () => {
      const closes = record(page, 'g-close');
      const requests = record(page, 'g-request-close');
      element.show();
      await expectOpen(true);
      element.close();
      element.close();
      await expectOpen(false);
      element.open = true;
      await expectOpen(true);
      element.open = false;
      await expectOpen(false);
      expect([closes.length, requests.length]).to.eql([fires ? 2 : 0, 0]);
    });

    if (button) {
      it('closes with its part `close`', async () => {
        await pressClose();
        await expectOpen(false);
      });
    }

    if (!asks) return;

    /** Has each request wait for an answer, and lists those. */
    const holdRequests = () => {
      const answers = [];
      element.addEventListener('g-request-close', ({ detail }) => {
        answers.push(deferred());
        detail.waitUntil(answers.at(-1));
      });
      return answers;
    };

    it('closes on request, unless that is cancelled', async () => {
      element.addEventListener('g-request-close', (event) => event.preventDefault(), { once: true });
      expect(await element.requestClose()).to.equal(false);
      expect(await element.requestClose()).to.equal(true);
      await expectOpen(false);
    });

    it('asks once when Close is pressed twice during a veto, and again afterwards', async () => {
      const answers = holdRequests();
      await pressClose();
      await pressClose();
      const shared = element.requestClose();
      expect(answers).to.have.length(1);
      answers[0].resolve(false);
      expect(await shared).to.equal(false);
      await pressClose();
      answers[1].resolve(true);
      await until(() => !element.open);
    });

    it('stays open when the answer rejects, and can be asked again', async () => {
      const answers = holdRequests();
      const failed = element.requestClose().catch(({ message }) => message);
      answers[0].reject(new Error('Offline'));
      expect(await failed).to.equal('Offline');
      element.requestClose();
      expect(answers).to.have.length(2);
      await expectOpen(true);
    });

    it('is not closed by the answer about an earlier showing', async () => {
      const answers = holdRequests();
      const earlier = element.requestClose();
      element.close();
      element.show();
      const later = element.requestClose();
      answers[0].resolve(true);
      expect(await earlier).to.equal(false);
      await expectOpen(true);
      answers[1].resolve(true);
      expect(await later).to.equal(true);
    });
  });
}

describe('what starts open', () => {
  for (const tag of ['g-window', 'g-tab', 'g-toast', 'g-alert']) {
    it(`${tag} keeps \`open\` and \`closed\` opposite, as a framework sets them`, async () => {
      const element = document.createElement(tag);
      const closes = record(element, 'g-close');
      element.open = false;
      await fixture(element);
      expect([element.closed, closes.length]).to.eql([true, 0]);
      element.open = undefined;
      expect(element.closed).to.equal(false);
      element.closed = true;
      expect(element.open).to.equal(false);
    });
  }

  it('returns to its corner, if `toast()` has made it', async () => {
    const element = toast('Saved');
    element.close();
    expect(element.isConnected).to.equal(false);
    element.show();
    await until(() => element.checkVisibility());
  });
});

describe('closing a tab that has no value', () => {
  const show = async () => {
    const tabs = [...'ABCD'].map((label) => `<g-tab label="${label}" closable><input aria-label="Note"></g-tab>`);
    const page = await fixture(`<g-tabs label="Pages" value="1">${tabs.join('')}</g-tabs>`);
    page.addEventListener('g-close', ({ target }) => target.remove());
    return page;
  };
  const selected = (page) => [textOf(deep('[part~=selected]', page)), page.$('g-tabs').value];

  it('shows the next one, also once it is removed', async () => {
    const page = await show();
    await click(deepAll('[part~=close]', page)[1]);
    expect(selected(page)).to.eql(['C', '1']);
  });

  it('leaves a later one showing, with its focus', async () => {
    const page = await show();
    const input = page.$$('input')[1];
    input.focus();
    page.$('g-tab').close();
    await settle();
    expect(selected(page)).to.eql(['B', '0']);
    expect(focusedElement() === input).to.equal(true);
  });
});

describe('a menu that cannot be used', () => {
  it('does not open', async () => {
    const page =
      await fixture(`<g-menu-button label="Edit" disabled><g-menu label="More">${ITEM}</g-menu></g-menu-button>
      <div hidden><g-menu-button label="View"></g-menu-button><g-context-menu>${ITEM}</g-context-menu></div>`);
    const menus = [...page.$$('g-menu-button, g-menu, g-context-menu'), document.createElement('g-menu-button')];
    for (const menu of menus) menu.show();
    expect(menus.filter(({ open }) => open)).to.have.length(0);
  });
});

describe('a panel', () => {
  it('follows `collapse()` and `expand()`', async () => {
    const page = await fixture(`<g-panel label="Notes" collapsible>${TEXT}</g-panel>`);
    const toggles = record(page, 'g-toggle');
    page.$('g-panel').collapse();
    await until(() => !page.$('#shown').checkVisibility());
    page.$('g-panel').expand();
    await until(() => page.$('#shown').checkVisibility());
    expect(toggles.map(({ detail }) => detail.collapsed)).to.eql([true, false]);
  });
});
