import { testAction } from '../../testing/actions.js';
import {
  centreOf,
  click,
  deep,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  hover,
  press,
  settle,
  textOf,
  until,
} from '../../testing/index.js';
import { focusLabel, openMenus, row, shownIn, walk } from '../../testing/menu.js';

const items = (...labels) => labels.map((label) => `<g-menu-item>${label}</g-menu-item>`).join('');
const LINE = '<g-separator></g-separator>';
const SHARE = `<g-menu label="Share">${items('Mail', 'Link', 'Chat', 'Print')}</g-menu>`;

elementContract({
  tags: ['g-menu'],
  load: () => import('../menu-button/index.js'),
  markup: `<g-menu label="File">${items('New')}${LINE}${SHARE}</g-menu>`,
  async works({ $ }) {
    $('g-menu').focus();
    expect(await walk('End', 'ArrowRight', 'ArrowDown', 'Escape', 'Home')).to.equal('Share Mail Link Share New');
  },
});

/** A menu button with some content, opened by keyboard. */
async function opened(content, { attributes = '', data } = {}) {
  const container = await fixture(`<g-menu-button label="Go" ${attributes}>${content}</g-menu-button>`);
  const button = Object.assign(container.$('g-menu-button'), { items: data });
  button.focus();
  await press('Enter');
  return button;
}

describe('a menu by keyboard', () => {
  it('wraps round, and stops at what an action disables but not at what is hidden or natively disabled', async () => {
    testAction({ name: 'Off', enabled: false });
    await opened(`${items('A')}<g-menu-item disabled>B</g-menu-item><g-menu-item hidden>C</g-menu-item>
      <div><g-menu-item action="Off"></g-menu-item></div>${LINE}${items('D')}`);
    expect(await walk('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'End', 'PageUp')).to.equal(
      'Off D A D A D A',
    );
  });

  it('goes in and out of submenus, one level for each key', async () => {
    const button = await opened(`<g-menu label="Deep">${SHARE}</g-menu>`);
    expect(await walk('ArrowRight', 'Enter', 'ArrowRight', 'ArrowLeft', 'Space')).to.equal(
      'Share Mail Mail Share Mail',
    );
    await expectAccessible(button.parentElement);
    expect(await walk('Escape', 'Escape', 'ArrowLeft', 'Escape')).to.equal('Share Deep Deep Go');
    expect(openMenus().length).to.equal(0);
  });

  it('mirrors keys and submenus in right-to-left text', async () => {
    await opened(SHARE, { attributes: 'dir="rtl" style="margin-left: 500px"' });
    expect(await walk('ArrowRight', 'ArrowLeft')).to.equal('Share Mail');
    expect(centreOf(row('Mail'))[0]).to.be.below(row('Share').getBoundingClientRect().left);
    expect(await walk('ArrowRight')).to.equal('Share');
  });

  it('finds a row by its first letters, whatever their accents, and steps on a repeated letter', async () => {
    await opened(items('Cut', 'Éditer', 'Copy', 'Close'));
    expect(await walk('c', 'c', 'c', 'End', 'e')).to.equal('Copy Close Cut Close Éditer');
  });

  it('takes a space in the middle of a search as text', async () => {
    await opened(items('Open', 'Save all', 'Save as'));
    // Sent together, since a loaded machine could pause for longer than a search lasts.
    const taken = [...'save as'].map(
      (key) =>
        !row('Open').dispatchEvent(
          new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }),
        ),
    );
    expect(taken).to.not.include(false);
    expect(focusLabel()).to.equal('Save as');
  });

  it('picks by mnemonic, and only moves among rows that share one', async () => {
    const save = testAction({ name: 'Save', mnemonic: 'v' });
    const twins = ['One', 'Two'].map((name) => testAction({ name, mnemonic: 'o' }));
    await opened('', { data: ['One', 'Two', { label: 'More', mnemonic: 'm', items: ['Save'] }] });
    expect(await walk('o', 'o', 'm', 'Shift+V')).to.equal('Two One Save Go');
    expect([save, ...twins].map(({ runs }) => runs.length)).to.deep.equal([1, 0, 0]);
  });

  it('leaves a composing key alone', async () => {
    await opened(items('A', 'B'));
    const init = { key: 'ArrowDown', isComposing: true, bubbles: true, composed: true };
    row('A').dispatchEvent(new KeyboardEvent('keydown', init));
    expect(focusLabel()).to.equal('A');
  });

  it('keeps the keys when the focused row hides', async () => {
    const button = await opened(items('A', 'B'));
    button.firstElementChild.hidden = true;
    await settle();
    expect(await walk('ArrowDown')).to.equal('B');
  });
});

describe('a menu by mouse', () => {
  async function withSubmenuOpen() {
    await opened(`${SHARE}${items('Rename', 'Delete')}`);
    await hover(row('Share'));
    await until(() => row('Mail'));
    await settle();
    return row('Rename').getBoundingClientRect();
  }

  it('keeps a submenu open while the pointer crosses a sibling on its way there', async () => {
    const { right, top } = await withSubmenuOpen();
    const crossed = new Promise((resolve) => {
      const look = () => resolve(`${focusLabel()} ${openMenus().length}`);
      addEventListener('pointermove', look, { once: true });
    });
    await hover([right - 12, top + 6]);
    expect(await crossed).to.equal('Share 2');
    // Resting there gives the sibling its turn after all.
    await until(() => focusLabel() === 'Rename' && openMenus().length === 1);
  });

  it('closes it at once for a pointer that heads elsewhere', async () => {
    const { left, top } = await withSubmenuOpen();
    await hover([left + 12, top + 6]);
    expect([focusLabel(), openMenus().length]).to.deep.equal(['Rename', 1]);
  });

  it('follows the pointer into the submenu, and closes all on a press outside', async () => {
    await withSubmenuOpen();
    await hover(row('Link'));
    expect(focusLabel()).to.equal('Link');
    await click([700, 500]);
    expect(openMenus().length).to.equal(0);
  });
});

describe('a menu as data', () => {
  it('shows actions, separators and submenus after its content, and passes payloads on', async () => {
    const { runs } = testAction({ name: 'open' });
    const recent = [
      { action: 'open', label: 'a.txt', payload: 'a' },
      { action: 'open', label: 'Any' },
    ];
    await opened(items('Own'), { data: ['open', null, { label: 'Recent', payload: 'any', items: recent }] });
    expect(shownIn()).to.equal('Own open - Recent');
    await press('End', 'Enter', 'Enter', 'ArrowUp', 'Enter', 'End', 'Enter');
    expect(runs.map(({ payload }) => payload)).to.deep.equal(['a', 'any']);
  });

  it('calls a function once at each opening', async () => {
    testAction({ name: 'open' });
    let calls = 0;
    await opened('', { data: () => [{ action: 'open', label: `Call${++calls}` }] });
    expect(await walk('ArrowDown', 'Escape', 'Enter')).to.equal('Call1 Go Call2');
  });

  it('refuses bad items at once, says where, and keeps the ones that it had', () => {
    const menu = Object.assign(document.createElement('g-menu'), { items: ['cut'] });
    const circle = [];
    circle.push({ label: 'Again', items: circle });
    for (const [bad, message] of [
      ['cut', 'items must be an array'],
      [['cut', undefined], "items[1] must be an action's name"],
      [[{ label: 'More', items: [7] }], 'items[0].items[0] must be'],
      [[{ lable: 'More' }], 'Did you mean "label"?'],
      [[{ label: 'More' }], 'needs either "action" or "items"'],
      [[{ items: [] }], 'needs a "label"'],
      [[{ action: 'cut', mnemonic: 'cu' }], 'must be one character'],
      [circle, 'contains itself'],
    ]) {
      expect(() => (menu.items = bad)).to.throw(message);
    }
    expect(menu.items).to.deep.equal(['cut']);
  });

  it('reports what a function gets wrong, and says that it has no items', async () => {
    await opened('', { data: () => [7] });
    await expectErrors('items()[0] must be');
    expect(textOf(openMenus()[0])).to.equal('No items');
    expect(await walk('Escape')).to.equal('Go');
  });

  it('reports a submenu with no label', async () => {
    await opened(`<g-menu>${items('A')}</g-menu>`);
    await expectErrors('A submenu needs a "label"');
  });

  it('tidies separators round hidden items, in markup and in data', async () => {
    const [a, b] = ['A', 'B', 'C'].map((name) => testAction({ name }));
    const button = await opened(`${LINE}<g-menu-item action="A"></g-menu-item>${LINE}`, {
      data: [null, 'B', null, 'C', null],
    });
    expect(shownIn()).to.equal('A - B - C');
    b.visible = false;
    await until(() => shownIn() === 'A - C');
    a.visible = false;
    await until(() => shownIn() === 'C');
    a.visible = true;
    await until(() => shownIn() === 'A - C');
    expect(deep('.empty', button).hidden).to.equal(true);
  });
});
