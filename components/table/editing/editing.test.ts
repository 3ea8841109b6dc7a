import { deferred } from '../../../testing/async.js';
import {
  click,
  deep,
  deepAll,
  devtools,
  doubleClick,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  isChromium,
  press,
  record,
  stubFetch,
  textOf,
  type,
  until,
} from '../../../testing/index.js';
import {
  cellAt,
  COLUMNS,
  editorOf,
  enter,
  historyOf,
  noticeOf,
  showEditable,
  staff,
  typedIn,
  valuesOf,
} from '../../../testing/table-editing.js';
import { cellOf, numbered, scrollerOf } from '../../../testing/table.js';
import '../../dialog/index.js';
import '../../form/index.js';

const messageOf = (table) => textOf(deep('[part=message]', editorOf(table)));
const buttonOf = (table, label) => deepAll('[part=edit-notice] button', table).find((one) => textOf(one) === label);

describe('g-table editing', () => {
  it('replaces by typing, commits with Enter and moves down', async () => {
    const table = await showEditable();
    const events = record(document, 'g-edit', 'input', 'change');
    await enter(table, 0, 2, '1,234.5');
    expect(valuesOf(table, 'pay')).to.eql([1234.5, 980, -7]);
    expect(focusedElement() === cellAt(table, 1, 2)).to.equal(true);
    expect(table.selected.id).to.equal(2);
    expect(events.map(({ type }) => type)).to.eql(['g-edit']);
    expect(events[0].detail.changes).to.eql([{ row: table.rows[0], previous: staff()[0], fields: ['pay'] }]);
  });

  it('opens with F2, Enter and a double click, and Escape discards', async () => {
    const table = await showEditable();
    await click(cellAt(table, 0, 1));
    for (const key of ['F2', 'Enter']) {
      await press(key, 'y');
      expect(typedIn(table)).to.equal('Gracey');
      await press('Escape');
      expect(textOf(focusedElement())).to.equal('Grace');
    }
    await doubleClick(cellAt(table, 1, 1));
    await type('Bo');
    await click(table.nextElementSibling);
    expect(valuesOf(table, 'name')).to.eql(['Grace', 'Bo', 'Alan']);
    expect(textOf(focusedElement())).to.equal('After');
  });

  it('goes through the editable cells with Tab, each with its own field', async () => {
    const table = await showEditable();
    await click(cellAt(table, 0, 1));
    await press('F2', 'Tab');
    expect(editorOf(table).localName).to.equal('g-number-field');
    await press('5', 'Tab');
    expect(editorOf(table).localName).to.equal('g-date-field');
    await type('4 march 2024');
    await press('Tab');
    expect(editorOf(table).localName).to.equal('g-checkbox');
    await press('Space', 'Tab');
    expect(typedIn(table)).to.equal('Ada');
    await press('Shift+Tab', 'Escape');
    expect(table.rows[0]).to.eql({ id: 1, name: 'Grace', pay: 5, start: '2024-03-04', active: false });
    await press('Space');
    expect(table.rows[0].active).to.equal(true);
    expect(historyOf(table)).to.have.length(4);
  });

  it('ends a typed entry with an arrow, and leaves the calendar its own keys', async () => {
    const table = await showEditable();
    await click(cellAt(table, 0, 2));
    await press('7', 'ArrowDown', 'ArrowRight', 'F2', 'ArrowDown');
    await until(() => editorOf(table).matches(':state(open)'));
    await press('Escape', 'ArrowDown', 'ArrowRight', 'Enter', 'Enter');
    expect([table.rows[0].pay, table.rows[1].start]).to.eql([7, '2021-06-02']);
  });

  it('keeps an invalid edit open with its message', async () => {
    const table = await showEditable();
    await enter(table, 0, 2, '1,23');
    expect(typedIn(table)).to.equal('1,23');
    expect(messageOf(table)).to.include('number');
    expect(focusedElement().ariaInvalid).to.equal('true');
    await expectAccessible(table);
    await press('4', 'Enter');
    expect(table.rows[0].pay).to.equal(1234);
    await click(cellAt(table, 0, 1));
    await press('F2', 'Control+a', 'Delete', 'Tab');
    expect(messageOf(table)).to.equal('Name is required.');
  });

  it('uses named and own rules, in the column’s language, and waits for slow ones', async () => {
    const table = await showEditable({
      columns: `<g-column field="name" editable validate="email" email-message="No address"></g-column>
        <g-column field="pay" editable lang="de" transform="currency:EUR"></g-column>`,
    });
    await enter(table, 0, 0, 'x');
    expect(messageOf(table)).to.equal('No address');
    await press('Escape');
    const verdict = deferred();
    table.children[1].validate = () => verdict;
    await enter(table, 0, 1, '1.234,5');
    expect(table.rows[0].pay).to.equal(5200.5);
    verdict.resolve({ level: 'warning', message: 'That is low' });
    await until(() => noticeOf(table) === 'That is low');
    expect(table.rows[0].pay).to.equal(1234.5);
  });

  it('keeps line breaks, and the kind of a date', async () => {
    const table = await showEditable({
      columns: '<g-column field="note" editable></g-column><g-column field="at" editable></g-column>',
      rows: [{ id: 1, note: 'a\nb', at: new Date(2024, 2, 4, 14, 30) }],
    });
    await click(cellAt(table, 0, 0));
    await press('F2', 'Shift+Enter', 'c', 'Tab');
    await type('3/5/2024 9:15 am');
    await press('Enter');
    expect(table.rows[0]).to.eql({ id: 1, note: 'a\nb\nc', at: new Date(2024, 2, 5, 9, 15) });
  });

  it('keeps a draft through scrolling, new rows, a sort and a filter', async () => {
    const table = await showEditable({ rows: numbered(5000) });
    await click(cellAt(table, 2, 1));
    await type('Dra');
    scrollerOf(table).scrollTop = 90_000;
    await until(() => !cellOf(table, 'Row 3'));
    table.rows = [{ id: -1, name: 'New' }, ...numbered(5000)];
    table.sort = [{ field: 'name', direction: 'desc' }];
    await table.settled;
    await type('ft');
    table.query = 'New';
    await table.settled;
    expect(!!editorOf(table)).to.equal(false);
    Object.assign(table, { query: '', sort: [] });
    await table.settled;
    expect(typedIn(table)).to.equal('Draft');
    await click(editorOf(table));
    await press('Enter');
    expect(table.rows[3]).to.eql({ id: 2, name: 'Draft' });
  });

  it('types into no other row when an edit hides its own', async () => {
    const table = await showEditable({ filters: { name: 'a' } });
    await click(cellAt(table, 0, 1));
    await type('X');
    await press('Tab');
    await type('9');
    expect([valuesOf(table, 'name'), editorOf(table)]).to.eql([['X', 'Ada', 'Alan'], undefined]);
    expect(noticeOf(table)).to.equal('The row that you were editing no longer shows.');
  });

  it('keeps an invalid draft while another cell is edited', async () => {
    const table = await showEditable();
    await enter(table, 0, 2, 'abc');
    await enter(table, 2, 1, 'Al');
    expect(cellAt(table, 0, 2).ariaDescription).to.include('“abc” was not saved');
    await doubleClick(cellAt(table, 0, 2));
    expect(typedIn(table)).to.equal('abc');
    expect(messageOf(table)).to.include('number');
  });

  it('leaves Enter to an input method', async function () {
    // Only Chromium's driver can compose.
    if (!isChromium) this.skip();
    const table = await showEditable();
    await doubleClick(cellAt(table, 0, 2));
    await devtools('Input.imeSetComposition', { text: '５０', selectionStart: 2, selectionEnd: 2 });
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    expect(typedIn(table)).to.equal('５０');
    await devtools('Input.insertText', { text: '５０' });
    await press('Enter');
    expect(table.rows[0].pay).to.equal(50);
  });

  it('stays open when the event is cancelled', async () => {
    const table = await showEditable();
    table.addEventListener('g-edit', (event) => event.preventDefault());
    await enter(table, 0, 1, 'Bo');
    expect([typedIn(table), messageOf(table)]).to.eql(['Bo', 'The change was not accepted.']);
    expect([table.rows[0].name, historyOf(table)]).to.eql(['Grace', []]);
  });

  it('rolls back what fails, and keeps the text for another try', async () => {
    const table = await showEditable();
    const work = deferred();
    table.addEventListener('g-edit', ({ detail }) => detail.waitUntil(work), { once: true });
    await enter(table, 0, 1, 'Bo');
    expect(table.rows[0].name).to.equal('Bo');
    work.reject(new Error('Offline'));
    await until(() => noticeOf(table) === '“Bo” was not saved in Name. Offline');
    expect([table.rows[0].name, historyOf(table)]).to.eql(['Grace', []]);
    await click(buttonOf(table, 'Retry'));
    expect([table.rows[0].name, noticeOf(table)]).to.eql(['Bo', '']);
  });

  it('rolls back what a promise of false refuses', async () => {
    const table = await showEditable();
    table.addEventListener('g-edit', ({ detail }) => detail.waitUntil(Promise.resolve(false)));
    await enter(table, 0, 1, 'Bo');
    await until(() => noticeOf(table) === '“Bo” was not saved in Name. The change was not accepted.');
    expect([table.rows[0].name, historyOf(table)]).to.eql(['Grace', []]);
  });

  it('stores, undoes and redoes through a request, with no script', async () => {
    let status = 200;
    const requests = stubFetch(() => Response.json({ detail: 'Locked' }, { status }));
    const table = await showEditable({
      attributes: 'row-key="id" edit-action="store"',
      beside: '<g-action name="store" label="Save" request="PATCH /api/staff/{payload.id}"></g-action>',
    });
    await enter(table, 2, 3, '2024-03-04');
    await press('Control+z');
    await until(() => requests.length === 2 && !historyOf(table).length);
    expect(table.rows[2].start).to.equal(null);
    await press('Control+y');
    await until(() => requests.length === 3 && historyOf(table).length);
    const sent = await Promise.all(
      requests.map(async (one) => `${one.method} ${new URL(one.url).pathname} ${(await one.json()).start}`),
    );
    expect(sent).to.eql(['2024-03-04', null, '2024-03-04'].map((start) => `PATCH /api/staff/3 ${start}`));
    status = 409;
    await enter(table, 0, 2, '1');
    await until(() => noticeOf(table).includes('Locked'));
    await press('ArrowUp', 'F2');
    expect([typedIn(table), table.rows[0].pay]).to.eql(['1', 5200.5]);
  });

  it('edits and undoes rows with no key, tree rows and pages', async () => {
    const dataSource = async () => ({ rows: staff(), total: 3 });
    const [first, ...rest] = staff();
    const tree = { attributes: 'row-key="id" children="team"', rows: [{ ...first, team: rest }] };
    for (const options of [{ attributes: '' }, tree, { dataSource, rows: [] }]) {
      const table = await showEditable(options);
      if (options === tree) await table.expandAll();
      await table.settled;
      await enter(table, 1, 1, 'Bo');
      await enter(table, 1, 2, '5');
      expect(table.viewRows[1]).to.include({ name: 'Bo', pay: 5 });
      await press('Control+z', 'Control+z');
      await until(() => cellOf(table, 'Ada') && cellOf(table, '980'));
      table.parentElement.remove();
    }
  });

  it('keeps its steps through a move, and takes them along when it goes', async () => {
    const table = await showEditable();
    const { history } = table.parentElement.repository;
    await enter(table, 0, 1, 'Bo');
    table.parentElement.append(table);
    await table.settled;
    expect(history.labels).to.eql(['Edit']);
    table.remove();
    await until(() => !history.labels.length);
  });

  it('neither joins nor submits a form around it, nor closes a dialog', async () => {
    const { $ } = await fixture(`<g-dialog label="Team" open><g-form action="send"><g-action name="send"></g-action>
      <g-table label="Staff" row-key="id">${COLUMNS}</g-table></g-form></g-dialog>`);
    const table = Object.assign($('g-table'), { rows: staff() });
    await table.settled;
    const runs = record(document, 'g-action');
    await enter(table, 0, 2, 'x');
    expect(await $('g-form').validate()).to.equal(true);
    await press('Escape');
    await enter(table, 0, 2, '5');
    expect([table.rows[0].pay, $('g-dialog').open, runs.length]).to.eql([5, true, 0]);
  });

  it('reports an editable key, and names that stay unknown', async () => {
    await showEditable({
      attributes: 'row-key="id" edit-action="stor"',
      columns: '<g-column field="id" editable></g-column><g-column field="name" editable validate="emial"></g-column>',
    });
    await expectErrors('cannot be editable', '"stor"', '"email"');
  });
});
