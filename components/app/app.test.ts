import { testAction } from '../../testing/actions.js';
import {
  click,
  deep,
  elementContract,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
} from '../../testing/index.js';
import { hover, press, record, settle, textOf, until } from '../../testing/index.js';
import { persistKey } from '../../testing/layout.js';
import '../nav/index.js';

const appOf = (
  width,
  attributes = '',
) => `<g-app label="Shop" icon="star" style="width: ${width}px; height: 400px" ${attributes}>
  <g-nav slot="nav" label="Main">
    <g-nav-item id="orders" href="#/orders" icon="list">Orders</g-nav-item>
    <g-nav-item id="more" label="More things"><g-nav-item id="help" action="help"></g-nav-item></g-nav-item>
  </g-nav>
  <button slot="header">Account</button>
  <h1>Orders</h1>
  <button id="first">First</button>
  <span slot="footer">Ready</span>
</g-app>`;

const partOf = (name, { $ }) => $('g-app').shadowRoot.querySelector(`[part=${name}]`);
const drawerOf = ({ $ }) => $('g-app').shadowRoot.querySelector('dialog:modal');

const start = location.href;
afterEach(() => history.replaceState(null, '', start));

elementContract({
  tags: ['g-app'],
  load: () => import('./index.js'),
  markup: appOf(780).replace('action="help"', 'href="#/help"'),
  async works(container) {
    const toggles = record(container, 'g-toggle');
    const widthOfNav = () => container.$('g-nav').getBoundingClientRect().width;
    await click(partOf('toggle', container));
    expect([widthOfNav(), container.$('g-app').matches(':state(collapsed)')]).to.deep.equal([32, true]);
    await press('Enter');
    expect(widthOfNav()).to.be.above(200);
    expect(toggles.map(({ detail }) => detail.collapsed)).to.deep.equal([true, false]);
  },
});

describe('g-app', () => {
  let help;
  beforeEach(() => (help = testAction({ name: 'help', label: 'Help' })));

  async function withOpenDrawer() {
    const container = await fixture(appOf(360, 'collapsed'));
    await until(() => container.$('g-app').matches(':state(narrow)'));
    expect(container.$('g-nav').checkVisibility()).to.equal(false);
    await click(partOf('toggle', container));
    expect(container.$('#orders').getBoundingClientRect().width).to.be.above(200);
    return container;
  }

  it('fills the window of a page with no stylesheet', async () => {
    const { $ } = await fixture('<g-app label="Shop">Text</g-app>');
    const { left, width, height } = $('g-app').getBoundingClientRect();
    expect([left, width, height]).to.deep.equal([0, document.documentElement.clientWidth, innerHeight]);
    expect(textOf($('g-app'))).to.include('Shop');
  });

  it('skips to the content, and leaves the route in the hash alone', async () => {
    history.replaceState(null, '', '#/orders');
    const { $ } = await fixture(appOf(780));
    deep('a', $('g-app')).focus();
    await press('Enter');
    await press('Tab');
    expect([focusedElement().id, location.hash]).to.deep.equal(['first', '#/orders']);
  });

  it('names folded items in a tooltip, and unfolds for a group', async () => {
    const container = await fixture(appOf(780, 'collapsed'));
    await expectAccessible(container);
    await hover(container.$('#orders'));
    await until(() => textOf(deep('[role=tooltip]')) === 'Orders');
    expect(textOf(deep('.initials', container.$('#more')))).to.equal('MT');
    container.$('#more').focus();
    await press('Enter');
    expect([container.$('g-app').collapsed, container.$('#help').checkVisibility()]).to.deep.equal([false, true]);
  });

  it('remembers that it is folded', async () => {
    const markup = appOf(780, `persist="${persistKey()}"`);
    await click(partOf('toggle', await fixture(markup)));
    expect((await fixture(markup)).$('g-app').collapsed).to.equal(true);
  });

  it('has a drawer when it is narrow, which a link closes', async () => {
    const container = await withOpenDrawer();
    await expectAccessible(container);
    await click(container.$('#orders'));
    expect([drawerOf(container), location.hash]).to.deep.equal([null, '#/orders']);
  });

  it('keeps the drawer for a group, and closes it for an action', async () => {
    const container = await withOpenDrawer();
    await click(container.$('#more'));
    await click(container.$('#help'));
    expect([drawerOf(container), help.runs.length]).to.deep.equal([null, 1]);
  });

  it('closes the drawer for Escape, for a press beside it, and when there is room', async () => {
    const container = await withOpenDrawer();
    await press('Escape');
    expect([drawerOf(container), focusedElement() === partOf('toggle', container)]).to.deep.equal([null, true]);

    await press('Enter');
    await until(() => drawerOf(container));
    await click([500, 200]);
    expect(drawerOf(container)).to.equal(null);

    await click(partOf('toggle', container));
    container.$('g-app').style.width = '780px';
    await until(() => !container.$('g-app').matches(':state(narrow)'));
    await settle();
    await click(container.$('#first'));
    expect(focusedElement().id).to.equal('first');
  });
});
