import { actionControlContract } from '../../testing/action-control-contract.js';
import { click, deep, elementContract, expect, expectErrors, fixture } from '../../testing/index.js';
import { focusedElement, press, settle, textOf, until } from '../../testing/index.js';

const controlOf = (item) => deep('[part=item]', item) ?? item;
const marksIn = ({ $$ }) =>
  $$('g-nav-item, a')
    .map(controlOf)
    .filter((control) => control.ariaCurrent)
    .map((control) => `${textOf(control)}: ${control.ariaCurrent}`);

async function goTo(hash) {
  location.hash = hash;
  await settle();
}

const expectMarks = (container, ...marks) => until(() => marksIn(container).join() === marks.join(), marks.join());

const start = location.href;
afterEach(() => history.replaceState(null, '', start));

elementContract({
  tags: ['g-nav', 'g-nav-item'],
  load: () => import('./index.js'),
  markup: `<g-nav label="Main">
    <g-nav-item href="#/" icon="house">Overview</g-nav-item>
    <g-nav-item href="#/orders">Orders</g-nav-item>
  </g-nav>`,
  async works(container) {
    const [overview, orders] = container.$$('g-nav-item');
    await click(orders);
    await expectMarks(container, 'Orders: page');
    overview.focus();
    await press('Enter');
    await expectMarks(container, 'Overview: page');
  },
});

actionControlContract({ tag: 'g-nav-item', around: (markup) => `<g-nav label="Main">${markup}</g-nav>` });

describe('g-nav', () => {
  const GROUPED = `<g-nav label="Main">
    <g-nav-item href="#/">Overview</g-nav-item>
    <g-nav-item id="sales">
      Sales
      <g-nav-item href="#/orders">Orders</g-nav-item>
      <g-nav-item href="#/invoices">Invoices</g-nav-item>
    </g-nav-item>
  </g-nav>`;

  it('opens the group of the current link, which stands in for it once the user closes it', async () => {
    const container = await fixture(GROUPED);
    const orders = container.$('[href="#/orders"]');
    expect([orders.checkVisibility(), controlOf(container.$('#sales')).ariaExpanded]).to.deep.equal([false, 'false']);
    await goTo('/orders/7');
    await expectMarks(container, 'Orders: true');
    expect(orders.checkVisibility()).to.equal(true);

    await click(controlOf(container.$('#sales')));
    await goTo('/orders/8');
    await expectMarks(container, 'Sales: true', 'Orders: true');
    expect(orders.checkVisibility()).to.equal(false);
    await goTo('/invoices');
    await until(() => orders.checkVisibility());
  });

  it('reaches the items of an open group by Tab', async () => {
    const { $ } = await fixture(GROUPED);
    await press('Tab', 'Tab', 'Space');
    await press('Tab');
    expect(focusedElement() === controlOf($('[href="#/orders"]'))).to.equal(true);
  });

  it('gives a group that is a link a button of its own', async () => {
    const { $ } = await fixture(
      `<g-nav><g-nav-item href="#/reports" label="Reports"><a href="#/reports/tax">Tax</a></g-nav-item></g-nav>`,
    );
    await click(deep('[aria-expanded]', $('g-nav-item')));
    expect([$('a').checkVisibility(), location.hash]).to.deep.equal([true, '']);
  });

  it('marks plain links, and follows those that come later or change', async () => {
    const container = await fixture('<g-nav><a href="#/">Overview</a><g-nav-item>Orders</g-nav-item></g-nav>');
    await expectMarks(container, 'Overview: page');
    await goTo('/orders');
    await expectMarks(container);
    container.$('g-nav-item').href = '#/orders';
    await expectMarks(container, 'Orders: page');
    container.$('g-nav').prepend(Object.assign(document.createElement('a'), { href: '#/orders', text: 'First' }));
    await expectMarks(container, 'First: page');
  });

  it('follows another router that takes the click', async () => {
    const container = await fixture('<g-nav><g-nav-item href="/orders">Orders</g-nav-item></g-nav>');
    container.addEventListener('click', (event) => {
      event.preventDefault();
      history.pushState(null, '', event.target.href);
    });
    await click(container.$('g-nav-item'));
    await expectMarks(container, 'Orders: page');
  });

  it('leaves the marking to a page that does it', async () => {
    const container = await fixture(`<g-nav>
      <a href="#/">Overview</a><a href="#/orders">Orders</a><g-nav-item href="#/tags">Tags</g-nav-item></g-nav>`);
    const orders = container.$('[href="#/orders"]');
    orders.ariaCurrent = 'page';
    await expectMarks(container, 'Orders: page');
    orders.ariaCurrent = null;
    container.$('g-nav-item').current = true;
    await expectMarks(container, 'Tags: page');
  });

  it('follows no link that is disabled, and refuses one that is script', async () => {
    const { $$ } = await fixture(`<g-nav><g-nav-item href="#/orders" disabled>Orders</g-nav-item>
      <g-nav-item href="javascript:alert(1)">Script</g-nav-item></g-nav>`);
    await expectErrors('"javascript:" addresses are refused');
    for (const item of $$('g-nav-item')) await click(item);
    expect([location.hash, $$('g-nav-item').map((item) => controlOf(item).ariaDisabled)]).to.deep.equal([
      '',
      ['true', 'true'],
    ]);
  });
});
