import '../../../../index.js';
import {
  afterTest,
  click,
  deep,
  expect,
  expectErrors,
  fixture,
  passTime,
  press,
  record,
} from '../../../../testing/index.js';
import { settle, stubFetch, type, until } from '../../../../testing/index.js';
import { persistKey } from '../../../../testing/layout.js';
import { goBack, goTo, openAt } from '../../../../testing/router.js';
import { cellOf, linesOf, people } from '../../../../testing/table.js';

const pageWith = (content) => `<g-router>
  <g-page path="/" label="List">${content}</g-page><g-page path="/other" label="Other"></g-page>
</g-router>`;

const hashIs = (hash) => until(() => location.hash === hash, `${hash}`);
const OPTIONS = '<g-option value="a">A</g-option><g-option value="b,c">B</g-option><g-option value="d">D</g-option>';
const SEARCH = '<g-text-field id="search" label="Search" url-key="q"></g-text-field>';

describe('url-key, on first use', () => {
  it('is applied before the first request, and runs no action', async () => {
    const requests = stubFetch(() => Response.json({ rows: [], total: 0 }));
    const runs = record(document, 'g-action', 'input', 'change', 'g-sort-change');
    const page = await openAt(
      '#/?q=ada&status=d&all.sort=-total,nope&all.total.min=5',
      pageWith(`${SEARCH}<g-select id="status" label="Status" url-key="status">${OPTIONS}</g-select>
        <g-data src="/count?status={status.value?}"></g-data>
        <g-table label="All" src="/all?status={status.value?}" paging="server" query-from="search.value" url-key="all">
          <g-column field="total" sortable filterable></g-column>
        </g-table>`),
    );
    await until(() => requests.length >= 2);
    await page.$('g-table').settled;
    const [all, count, ...others] = requests.map(({ url }) => decodeURIComponent(url.slice(origin.length))).sort();
    expect([count, others, runs]).to.deep.equal(['/count?status=d', [], []]);
    for (const part of ['status=d', 'ada', 'total', 'desc', '5']) expect(all).to.include(part);
    expect(all).not.to.include('nope');
  });
});

describe('url-key on a field', () => {
  const FIELDS = [
    ['text-field', 'value="x"', 'a+%26+b', 'a & b'],
    ['text-field', 'value="x"', '', null],
    ['number-field', 'value="3" lang="de"', '1234.5', 1234.5, 'abc'],
    ['slider', 'value="3"', '70', 70, 'abc'],
    ['date-field', 'value="2020-01-01"', '2024-03-04', '2024-03-04', '2024-13-45'],
    ['date-range-field', '', '2024-03-04/2024-03-09', { start: '2024-03-04', end: '2024-03-09' }, '2024-03-04/x'],
    ['checkbox', 'checked', 'false', false, 'maybe'],
    ['select', 'value="a"', 'b,c', 'b,c', 'nope'],
    ['radio-group', '', 'd', 'd', 'nope'],
    ['list-box', 'multiple', 'a&v=b,c', ['a', 'b,c'], 'nope'],
    ['combo-box', 'multiple', 'a&v=b,c', ['a', 'b,c'], 'nope'],
  ];
  for (const [tag, attributes, text, value, wrong] of FIELDS) {
    it(`g-${tag} reads and writes v=${text}`, async () => {
      const options = /select|radio|box$/.test(tag) && tag !== 'checkbox' ? OPTIONS : '';
      const page = await openAt('#/', pageWith(`<g-${tag} label="V" url-key="v" ${attributes}>${options}</g-${tag}>`));
      const field = page.$('[url-key]');
      const initial = field.modelValue;
      await goTo(`#/?v=${text}`);
      expect(field.modelValue || null).to.deep.equal(value || null);
      await goTo(wrong ? `#/?v=${wrong}` : '#/');
      expect([field.modelValue, field.validity.valid]).to.deep.equal([initial, true]);
      field.modelValue = value;
      await hashIs(`#/?v=${text}`);
      field.modelValue = initial;
      await hashIs('#/');
    });
  }

  it('makes one entry of a run of keys, and one of each click', async () => {
    const page = await openAt('#/', pageWith(`${SEARCH}<g-checkbox url-key="paid">Paid</g-checkbox>`));
    await click(page.$('#search'));
    for (const text of ['a', 'd', 'a ']) {
      await type(text);
      passTime(1000);
    }
    await type('l');
    await click(page.$('g-checkbox'));
    await hashIs('#/?q=ada+l&paid=true');
    await goBack();
    expect([location.hash, page.$('g-checkbox').checked]).to.deep.equal(['#/?q=ada+l', false]);
    await goBack();
    expect([location.hash, page.$('#search').value]).to.deep.equal(['#/', '']);
  });

  it('keeps the last keys before a link, and asks about no edits in a search form', async () => {
    const form = `<g-form>${SEARCH.replace('id=', 'name="q" id=')}</g-form><a href="#/other?q=other">Other</a>`;
    const page = await openAt('#/', pageWith(form));
    await click(page.$('#search'));
    await type('ada');
    await click(page.$('a'));
    expect([location.hash, page.$('#search').value]).to.deep.equal(['#/other?q=other', 'ada']);
    await goBack();
    expect([location.hash, page.$('#search').value]).to.deep.equal(['#/?q=ada', 'ada']);
  });

  it('neither writes nor reads a password', async () => {
    const page = await openAt(
      '#/?p=guess',
      pageWith(`<g-password-field label="P" url-key="p"></g-password-field>${SEARCH}`),
    );
    await expectErrors('never put into the address');
    await click(page.$('g-password-field'));
    await type('secret');
    await click(page.$('#search'));
    await type('a');
    await hashIs('#/?p=guess&q=a');
    expect(page.$('g-password-field').value).to.equal('secret');
  });

  it('leaves a very long value out of the address, and in the field', async () => {
    const field = (await openAt('#/?q=a', pageWith(SEARCH))).$('#search');
    await until(() => field.value === 'a');
    field.value = 'a'.repeat(3000);
    await hashIs('#/');
    await settle();
    expect(field.value).to.have.length(3000);
  });

  it('uses the real query where there is no router, and keeps the rest of the address and the state', async () => {
    const { href, search } = location;
    history.pushState({ own: 1 }, '', `${search}&q=ada#notes`);
    afterTest(() => history.replaceState(null, '', href));
    const field = (await fixture(SEARCH)).$('#search');
    await until(() => field.value === 'ada');
    await click(field);
    await press('End', 'm');
    await until(() => location.search === `${search}&q=adam`);
    expect([location.hash, history.state]).to.deep.equal(['#notes', { own: 1 }]);
    await goBack();
    expect(field.value).to.equal('ada');
  });
});

describe('url-key on tabs', () => {
  const tabsWith = (attributes) => `<g-tabs url-key="tab" ${attributes}>
    <g-tab value="a" label="A"></g-tab><g-tab value="b" label="B"></g-tab><g-tab value="c" label="C"></g-tab>
    <g-tab value="off" label="Off" disabled></g-tab></g-tabs>`;

  it('keeps the tab, and ignores one that cannot be chosen', async () => {
    const tabs = (await openAt('#/?tab=off', pageWith(tabsWith('value="b"')))).$('g-tabs');
    expect(tabs.state.value).to.equal('b');
    await click(deep('[role=tab]', tabs));
    await hashIs('#/?tab=a');
    await goBack();
    expect(tabs.state.value).to.equal('b');
  });

  it('wins over persist', async () => {
    const markup = pageWith(tabsWith(`persist="${persistKey()}"`));
    const first = await openAt('#/', markup);
    await click(deep('[role=tab]:nth-of-type(2)', first));
    first.remove();
    const tabs = (await openAt('#/?tab=c', markup)).$('g-tabs');
    await until(() => tabs.state.value === 'c');
    await goTo('#/');
    expect(tabs.state.value).to.equal('b');
  });
});

describe('url-key on a table', () => {
  async function tableAt(hash, attributes = '', columns = '') {
    const page = await openAt(hash, pageWith(`<g-table label="All" url-key="t" ${attributes}>${columns}</g-table>`));
    const table = Object.assign(page.$('g-table'), { rows: people() });
    await table.settled;
    return table;
  }

  it('writes the sort, which Back restores, also with columns that are inferred', async () => {
    const table = await tableAt('#/?t.sort=-name');
    const lines = linesOf(table);
    expect(table.sort).to.deep.equal([{ field: 'name', direction: 'desc' }]);
    await click(cellOf(table, 'Salary'));
    await hashIs('#/?t.sort=salary');
    await goBack();
    await table.settled;
    expect(linesOf(table)).to.deep.equal(lines);
  });

  it('keeps the grouping and the filters of the user, and leaves those of a script alone', async () => {
    const columns = '<g-column field="id"></g-column><g-column field="name" filterable></g-column>';
    const table = await tableAt('#/?t.group=name&t.name.contains=a&t.id.min=9', '', columns);
    expect([table.groupBy, table.filters]).to.deep.equal([['name'], { name: 'a' }]);
    table.filters = { id: { min: 1 }, name: 'b' };
    await hashIs('#/?t.group=name&t.name.contains=b');
    await goTo('#/');
    expect([table.groupBy, table.filters]).to.deep.equal([[], { id: { min: 1 } }]);
  });

  it('wins over persist', async () => {
    const attributes = `persist="${persistKey()}"`;
    const first = await tableAt('#/', attributes);
    await click(cellOf(first, 'Salary'));
    first.closest('g-router').remove();
    expect((await tableAt('#/?t.sort=name', attributes)).sort).to.deep.equal([{ field: 'name', direction: 'asc' }]);
  });
});
