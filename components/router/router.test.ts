import { click, deep, elementContract, expect, expectAccessible, expectErrors } from '../../testing/index.js';
import { fixture, focusedElement, parse, press, settle, stubFetch, textOf, type, until } from '../../testing/index.js';
import { answer, goBack, goTo, headingOf, openAt } from '../../testing/router.js';
import { numbered, scrollerOf } from '../../testing/table.js';
import '../action/index.js';
import '../app/index.js';
import '../data/index.js';
import '../dialog/index.js';
import '../form/index.js';
import '../nav/index.js';
import '../table/index.js';
import '../text-field/index.js';

elementContract({
  tags: ['g-router', 'g-page'],
  load: () => import('./index.js'),
  markup: `<g-router>
    <g-page path="/" label="Start"><a id="on" href="#/orders/7">On</a></g-page>
    <g-page path="/orders/:id" label="Order"><a id="home" href="#/">Home</a></g-page>
  </g-router>`,
  async works(container) {
    await click(container.$('#on'));
    expect([headingOf(container), container.$$('g-page')[1].state.params]).to.deep.equal(['Order', { id: '7' }]);
    await click(container.$('#home'));
    expect(headingOf(container)).to.equal('Start');
  },
});

const appWith = (pages) => `<g-app label="Shop" style="height: 560px">
  <g-nav slot="nav" label="Main">
    <g-nav-item id="home" href="#/">Start</g-nav-item><g-nav-item id="list" href="#/orders">Orders</g-nav-item>
  </g-nav>
  <g-router><g-page path="/" label="Start"></g-page>${pages}</g-router>
</g-app>`;

const orders = (content = '') => `<g-page id="page" path="/orders" label="Orders">${content}</g-page>`;

describe('g-router', () => {
  it('sets the title and moves the focus with a change, and leaves the focus alone at first', async () => {
    const app = await openAt('', appWith(orders()));
    expect([document.title, focusedElement()]).to.deep.equal(['Start – Shop', undefined]);
    await click(app.$('#list'));
    expect([document.title, textOf(focusedElement()), location.hash]).to.deep.equal([
      'Orders – Shop',
      'Orders',
      '#/orders',
    ]);
    expect([app.$('#page').state.active, app.$('#list').matches(':state(current)')]).to.deep.equal([true, true]);
  });

  it('gives the focus back to what a user has left who comes back', async () => {
    const app = await openAt('#/orders', appWith(orders('<a id="link" href="#/">Start</a>')));
    app.$('#link').focus();
    await press('Enter');
    await goBack();
    expect(focusedElement().id).to.equal('link');
  });

  it('says that a page is not found, also for a malformed address', async () => {
    const app = await openAt('#/orders/%E0%A4', appWith('<g-page path="/orders/:id" label="Order"></g-page>'));
    expect([headingOf(app), document.title]).to.deep.equal(['Page not found', 'Page not found – Shop']);
    await expectAccessible(app);
    app.$('g-router').append(parse('<g-page path="*" label="Lost"></g-page>'));
    await settle();
    expect(headingOf(app)).to.equal('Lost');
    app.$('g-page[path="*"]').remove();
    await settle();
    await click(deep('a', app.$('g-router')));
    expect(headingOf(app)).to.equal('Start');
  });

  it('does not find a page while its visible-when is false', async () => {
    const page = '<g-page path="/orders" label="Orders" visible-when="may.checked"></g-page>';
    const app = await openAt('#/orders', `<input id="may" type="checkbox" />${appWith(page)}`);
    expect(headingOf(app)).to.equal('Page not found');
    await click(app.$('#may'));
    await until(() => headingOf(app) === 'Orders');
  });

  it('reports a wrong path, and a page with no router', async () => {
    await openAt('', `${appWith('<g-page path="orders"></g-page>')}<g-page></g-page>`);
    await expectErrors('Bad path "orders"', 'must be in a <g-router>');
  });

  it('keeps the route for a link to a place in the page', async () => {
    const content = '<a href="#notes">Notes</a><p style="height: 900px"></p><p id="notes">Notes</p><input />';
    const app = await openAt('#/orders', appWith(orders(content)));
    await click(app.$('a'));
    expect([location.hash, deep('main', app).scrollTop > 0]).to.deep.equal(['#/orders', true]);
    await press('Tab');
    expect(focusedElement()).to.equal(app.$('input'));
  });

  it('starts a page at the top, and returns to the position once the page is long enough', async () => {
    const app = await openAt('#/orders', appWith(orders('<p style="height: 2000px"></p>')));
    app.$('g-page').append(parse('<div style="height: 2000px"></div>'));
    const main = deep('main', app);
    main.scrollTop = 700;
    await click(app.$('#home'));
    expect(main.scrollTop).to.equal(0);
    app.$('p').hidden = true;
    await goBack();
    app.$('p').hidden = false;
    await until(() => main.scrollTop === 700);
  });

  it('returns to the position in a table after a reload', async () => {
    stubFetch(() => Response.json(numbered(500)));
    const markup = appWith(orders('<g-table label="Orders" src="/orders"></g-table>'));
    const before = await openAt('#/orders', markup);
    await before.$('g-table').settled;
    scrollerOf(before.$('g-table')).scrollTop = 3200;
    window.dispatchEvent(new Event('pagehide'));
    before.replaceChildren();
    const table = (await fixture(markup)).$('g-table');
    await until(() => scrollerOf(table)?.scrollTop === 3200);
  });

  it('lets an action go to a page', async () => {
    const action = '<g-action name="open" href="#/orders/{payload.id}"></g-action>';
    const app = await openAt('', action + appWith('<g-page id="page" path="/orders/:id" label="Order"></g-page>'));
    await app.$('g-action').execute({ id: 'a/b ?' });
    expect([headingOf(app), app.$('#page').state.params.id]).to.deep.equal(['Order', 'a/b ?']);
  });
});

describe('g-router, with edits in a form', () => {
  const FORM = `<g-form action="save"><g-text-field name="note" label="Note"></g-text-field></g-form>
    <g-action name="save" request="POST /notes" then="leave"></g-action><g-action name="leave" href="#/"></g-action>`;

  async function withEdits() {
    const app = await openAt('', appWith(orders(FORM)));
    await click(app.$('#list'));
    await click(app.$('g-text-field'));
    await type('Hi');
    return app;
  }
  const stateOf = (app) => [location.hash, headingOf(app), app.$('g-text-field').value];

  it('asks before a link is followed', async () => {
    const app = await withEdits();
    await click(app.$('#home'));
    await answer('Keep editing');
    expect(stateOf(app)).to.deep.equal(['#/orders', 'Orders', 'Hi']);
    await click(app.$('#home'));
    await answer('Discard');
    expect([...stateOf(app), textOf(focusedElement())]).to.deep.equal(['#/', 'Start', '', 'Start']);
  });

  it('asks after Back, and leaves the history as it was for a user who stays', async () => {
    const app = await withEdits();
    await goBack();
    expect(app.$('#list').matches(':state(current)')).to.equal(true);
    await answer('Keep editing');
    await until(() => location.hash === '#/orders');
    expect(stateOf(app)).to.deep.equal(['#/orders', 'Orders', 'Hi']);
    await goBack();
    await answer('Discard');
    expect(stateOf(app)).to.deep.equal(['', 'Start', '']);
  });

  it('puts back an address that was typed', async () => {
    const app = await withEdits();
    await goTo('#/');
    await answer('Keep editing');
    expect(stateOf(app)).to.deep.equal(['#/orders', 'Orders', 'Hi']);
  });

  it('asks about a modal dialog outside the router too, and closes it', async () => {
    const app = await openAt('', `${appWith(orders())}<g-dialog label="Edit">${FORM}</g-dialog>`);
    await click(app.$('#list'));
    app.$('g-dialog').showModal();
    await settle();
    await type('Hi');
    await goBack();
    await answer('Discard');
    expect([app.$('g-dialog').open, textOf(focusedElement())]).to.deep.equal([false, 'Start']);
  });

  it('does not ask on the way on from a save', async () => {
    stubFetch(() => Response.json({}));
    const app = await withEdits();
    await press('Enter');
    await until(() => headingOf(app) === 'Start');
  });
});

describe('g-page', () => {
  it('gives a table the height that is left', async () => {
    const app = await openAt(
      '#/orders',
      appWith(orders('<button slot="actions">New</button><g-table label="All"></g-table>')),
    );
    const [main, table, button, heading] = [
      deep('main', app),
      app.$('g-table'),
      app.$('button'),
      deep('h1', app.$('#page')),
    ].map((element) => element.getBoundingClientRect());
    expect(main.bottom - table.bottom).to.be.closeTo(20, 0.5);
    expect(button.right).to.be.closeTo(table.right, 0.5);
    expect(button.top).to.be.below(heading.bottom);
  });

  for (const [label, meanwhile] of [
    ['', 'Loading…'],
    ['Order', 'Order'],
  ]) {
    it(`takes its heading from an answer, and shows "${meanwhile}" in the same room until then`, async () => {
      const arrival = Promise.withResolvers();
      stubFetch(() => arrival.promise);
      const app = await openAt(
        '#/orders',
        appWith(`<g-page path="/orders" label="${label}" label-from="'Order ' + order.value.number">
          <g-data id="order" src="/order"></g-data><p>Text</p></g-page>`),
      );
      await until(() => headingOf(app) === meanwhile);
      const { top } = app.$('p').getBoundingClientRect();
      arrival.resolve(Response.json({ number: 1042 }));
      await until(() => headingOf(app) === 'Order 1042');
      expect([app.$('p').getBoundingClientRect().top, document.title]).to.deep.equal([top, 'Order 1042 – Shop']);
    });
  }
});
