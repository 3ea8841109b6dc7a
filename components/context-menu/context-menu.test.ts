import { testAction } from '../../testing/actions.js';
import {
  centreOf,
  click,
  elementContract,
  expect,
  fixture,
  isChromium,
  press,
  settle,
  touch,
  until,
} from '../../testing/index.js';
import { focusLabel, openMenus, row, shownIn, walk } from '../../testing/menu.js';
import { contextAt } from '../base/overlay/context-target.js';

const AREA = `<div id="area" style="height: 200px"><button>Row</button></div>`;
const rightClick = (target) => click(target, { button: 'right' });
const corner = () => openMenus()[0].getBoundingClientRect();
/** Whether the page would keep the browser's own menu away. */
const isTaken = (target) => !target.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));

elementContract({
  tags: ['g-context-menu'],
  load: () => import('./index.js'),
  markup: `${AREA}<g-context-menu for="area" label="Row"><g-menu-item>Open</g-menu-item></g-context-menu>`,
  async works({ $ }) {
    await rightClick($('button'));
    expect(await walk('ArrowDown', 'Escape')).to.equal('Open Row');
  },
});

describe('g-context-menu', () => {
  async function setUp() {
    const { runs } = testAction({ name: 'Open' });
    const { $ } = await fixture(`${AREA}<g-context-menu for="area"></g-context-menu>`);
    const menu = Object.assign($('g-context-menu'), { items: ['Open'], payload: 'own' });
    await settle();
    return { $, menu, payloads: () => runs.map(({ payload }) => payload) };
  }

  it('opens at the pointer, moves with the next right click, and passes its payload', async () => {
    const { payloads } = await setUp();
    await rightClick([300, 100]);
    expect([corner().x, corner().y]).to.deep.equal([302, 102]);
    await rightClick([780, 50]);
    expect([openMenus().length, corner().right <= 780]).to.deep.equal([1, true]);
    await click(row('Open'));
    expect(payloads()).to.deep.equal(['own']);
  });

  it('opens below the focus on Shift+F10', async () => {
    const { $, payloads } = await setUp();
    expect(await walk('Tab', 'Shift+F10')).to.equal('Row Open');
    expect(corner().top).to.be.closeTo($('button').getBoundingClientRect().bottom + 2, 1);
    expect(await walk('Enter')).to.equal('Row');
    expect(payloads().length).to.equal(1);
  });

  it('opens on the Menu key', async function () {
    // WebDriver, which drives Firefox and WebKit, has no code for this key.
    if (!isChromium) this.skip();
    await setUp();
    expect(await walk('Tab', 'ContextMenu', 'Escape')).to.equal('Row Open Row');
  });

  it('opens on a long press, and stays when the finger lifts', async function () {
    // Only Chromium's driver can send touches.
    if (!isChromium) this.skip();
    const { $, payloads } = await setUp();
    await touch($('#area'), () => until(() => openMenus().length));
    await settle();
    expect([focusLabel(), payloads().length]).to.deep.equal(['[]', 0]);
    await touch(row('Open'));
    await until(() => payloads().length === 1);
  });

  it('lets a listener change it or cancel it, and leaves the gesture to the browser when it has nothing', async () => {
    const { $, menu, payloads } = await setUp();
    menu.addEventListener('g-context-menu', ({ detail }) => (menu.payload = detail.origin.localName), { once: true });
    await rightClick($('button'));
    await click(row('Open'));
    expect(payloads()).to.deep.equal(['button']);
    menu.addEventListener('g-context-menu', (event) => event.preventDefault(), { once: true });
    expect(isTaken($('button'))).to.equal(false);
    menu.items = () => [];
    expect([isTaken($('button')), openMenus().length]).to.deep.equal([false, 0]);
  });

  it('asks its target for the payload and the anchor at each opening', async () => {
    const { $, payloads } = await setUp();
    $('#area')[contextAt] = ({ origin, keyboard }) =>
      origin === $('#area') ? null : { payload: keyboard ? 'keys' : 'mouse', anchor: $('#area') };
    await press('Tab', 'Shift+F10');
    expect(corner().top).to.be.closeTo($('#area').getBoundingClientRect().bottom + 2, 1);
    await press('Enter');
    await rightClick($('button'));
    expect(corner().top).to.be.closeTo(centreOf($('button'))[1] + 2, 1);
    await click(row('Open'));
    expect([...payloads(), isTaken($('#area'))]).to.deep.equal(['keys', 'mouse', false]);
  });

  it('belongs to its parent with no for, and the innermost one wins', async () => {
    const menu = (label) => `<g-context-menu><g-menu-item>${label}</g-menu-item></g-context-menu>`;
    const { $ } = await fixture(`<div><p>Text${menu('Inner')}</p>${menu('Outer')}</div>`);
    await rightClick($('p'));
    await rightClick(row('Inner'));
    expect(openMenus().map((open) => shownIn(open))).to.deep.equal(['Inner']);
    await press('Shift+F10');
    expect(openMenus().map((open) => shownIn(open))).to.deep.equal(['Inner']);
  });
});
