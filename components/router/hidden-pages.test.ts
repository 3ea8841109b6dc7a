import '../../index.js';
import { deferred } from '../../testing/async.js';
import { click, deep, expect, focusedElement, passTime, press, record, settle } from '../../testing/index.js';
import { stubFetch, textOf, type, until } from '../../testing/index.js';
import { cellOf, isInView, numbered, scrollerOf } from '../../testing/table.js';
import { goBack, goTo, headingOf, openAt } from '../../testing/router.js';

const routerWith = (content, path = '/other') => `<button id="outside">Outside</button>
  <g-router>
    <g-page path="/" label="Start"></g-page><g-page id="page" path="${path}" label="Other">${content}</g-page>
  </g-router>`;

const pathsOf = (requests) => requests.map(({ url }) => new URL(url).pathname).sort();

describe('a hidden page', () => {
  const SOURCES = `<g-data src="/data" refresh="1"></g-data>
    <g-table label="All" src="/table"><g-column field="id" src="/column"></g-column></g-table>
    <g-table label="Paged" src="/paged" paging="server"></g-table>
    <g-tree label="Tree" src="/tree"></g-tree>
    <g-select label="Select" src="/options"></g-select>
    <g-combo-box label="Combo" value="1" item-src="/option/{value}"></g-combo-box>
    <g-form src="/record"></g-form>`;
  const LISTS = ['/column', '/data', '/options', '/paged', '/record', '/table', '/tree'];
  const serve = () =>
    stubFetch(({ url }) =>
      Response.json(/record|option\//.test(url) ? { id: 1, name: 'A' } : { rows: [{ id: 1, name: 'A' }], total: 1 }),
    );

  it('makes no request, and loads each time that it shows', async () => {
    const requests = serve();
    const page = await openAt('', routerWith(SOURCES));
    const reloadAll = () => Promise.all(page.$$('g-data, g-table, g-tree').map((element) => element.reload()));
    await reloadAll();
    await settle();
    expect(pathsOf(requests)).to.deep.equal([]);

    page.$('g-data').refresh = 1000;
    await goTo('#/other');
    await until(() => requests.length >= LISTS.length + 1);
    await Promise.all(page.$$('g-table').map(({ settled }) => settled));
    expect(pathsOf(requests.splice(0))).to.have.members([...LISTS, '/option/1']);

    await goBack();
    passTime(2_000_000);
    await reloadAll();
    await settle();
    expect(pathsOf(requests)).to.deep.equal([]);

    await goTo('#/other');
    await until(() => requests.length >= LISTS.length);
    await Promise.all(page.$$('g-table').map(({ settled }) => settled));
    expect(pathsOf(requests)).to.deep.equal(LISTS);
  });

  it('asks for nothing with the parameters of its last showing, nor with what they had loaded', async () => {
    const requests = stubFetch(({ url }) => Response.json({ customer: `of${url.at(-1)}` }));
    const content = `<g-data src="/customers/{order.value.customer}/{page.params.id}"></g-data>
      <g-data src="/customers/{order.value.customer}"></g-data>
      <g-data id="order" src="/orders/{page.params.id}"></g-data>`;
    await openAt('', routerWith(content, '/orders/:id'));
    for (const id of [1, 2, 0, 3]) {
      await goTo(id ? `#/orders/${id}` : '#/');
      const expected = id ? [`/customers/of${id}`, `/customers/of${id}/${id}`, `/orders/${id}`] : [];
      await until(() => requests.length >= expected.length);
      expect(pathsOf(requests.splice(0))).to.deep.equal(expected);
    }
  });

  it('keeps the place, the selection and the focus in a paged table for a user who comes back', async () => {
    const requests = stubFetch(({ url }) => {
      const offset = Number(new URL(url).searchParams.get('offset'));
      return Response.json({ rows: numbered(1000).slice(offset, offset + 100), total: 1000 });
    });
    const markup = '<g-table label="All" src="/paged" paging="server" row-key="id" url-key="all"></g-table>';
    const table = (await openAt('#/other', routerWith(markup))).$('g-table');
    await table.settled;
    scrollerOf(table).scrollTop = 450 * 32;
    await click(await until(() => cellOf(table, 'Row 452')));
    await goTo('#/');
    requests.length = 0;
    await goBack();
    await until(() => requests.length);
    await table.settled;
    expect([isInView(table, 'Row 452'), table.selected.id, textOf(focusedElement())]).to.deep.equal([
      true,
      452,
      'Row 452',
    ]);
  });

  it('does not pull the user away when a request of it ends late', async () => {
    const answer = deferred();
    const requests = stubFetch(() => answer);
    const page = await openAt(
      '#/other',
      routerWith(`<g-action name="delete" request="DELETE /record" then="leave last"></g-action>
        <g-action name="leave" href="#/list"></g-action><g-action name="last"></g-action>
        <g-button action="delete">Delete</g-button>`),
    );
    const runs = record(page, 'g-action');
    await click(page.$('g-button'));
    await until(() => requests.length);
    await goTo('#/');
    answer.resolve(Response.json({}));
    await until(() => runs.at(-1).detail.name === 'last');
    expect(location.hash).to.equal('#/');
  });

  it('starts a new record when it returns, where its form has created one', async () => {
    const requests = stubFetch(() => Response.json({ id: 7, name: 'Ada' }));
    const page = await openAt(
      '#/other',
      routerWith(`<g-action name="save" request="POST /people" update-request="PUT /people/{payload.id}"></g-action>
        <g-form action="save"><g-text-field name="name" label="Name"></g-text-field></g-form>`),
    );
    const form = page.$('g-form');
    const save = async (name) => {
      page.$('g-text-field').focus();
      await type(name);
      await form.submit();
    };
    await save('Ada');
    await save('m');
    await goTo('#/');
    expect(form.value.id).to.equal(7);
    await goTo('#/other');
    await save('Bo');
    expect(requests.map(({ method }) => method)).to.deep.equal(['POST', 'PUT', 'POST']);
    expect(await requests[2].json()).to.deep.equal({ name: 'Bo' });
  });

  it('offers no shortcut, whereas the page that shows has its own wherever the focus is', async () => {
    const page = await openAt('#/other', routerWith('<g-action name="new" shortcut="F2"></g-action><p>Text</p>'));
    const runs = record(page, 'g-action');
    await press('F2');
    page.$('#outside').focus();
    await press('F2');
    await click(page.$('p'));
    await goTo('#/');
    document.activeElement.blur();
    await press('F2');
    expect(runs.length).to.equal(2);
  });

  it('gives the palette its actions only while it shows, and none to a dialog outside it', async () => {
    const page = await openAt(
      '#/other',
      `${routerWith('<g-action name="new" label="New" shortcut="F2"></g-action>')}
      <g-command-palette></g-command-palette><g-dialog label="Sign in"></g-dialog>`,
    );
    const runs = record(page, 'g-action');
    page.$('g-dialog').showModal();
    await press('F2', 'Escape');
    expect(runs.length).to.equal(0);
    const offersNew = async () => {
      page.$('g-command-palette').show();
      await settle();
      const text = textOf(page.$('g-command-palette'));
      await press('Escape');
      return text.includes('New');
    };
    expect(await offersNew()).to.equal(true);
    await goTo('#/');
    expect(await offersNew()).to.equal(false);
  });

  it('leaves no dialog, list or question open', async () => {
    const page = await openAt(
      '',
      routerWith(`<g-action name="delete" confirm="Sure?"></g-action><g-button action="delete"></g-button>
        <dialog>Native</dialog>
        <g-dialog label="Edit" open><g-select label="Kind"><g-option>A</g-option></g-select></g-dialog>`),
    );
    const floating = () => deep(':modal, :popover-open');
    expect(floating()).to.equal(undefined);
    const openers = [
      () => until(floating).then(() => click(page.$('g-select'))),
      () => page.$('dialog').showModal(),
      () => click(page.$('g-button')),
    ];
    for (const open of openers) {
      await goTo('#/other');
      await open();
      await until(floating);
      await goBack();
      expect([floating(), headingOf(page), document.activeElement]).to.deep.equal([
        undefined,
        'Start',
        page.$('g-page'),
      ]);
    }
  });
});
