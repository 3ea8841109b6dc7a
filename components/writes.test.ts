/** Places where two features meet, and a write could go to the wrong record, be made twice or be lost. */
import { testAction } from '../testing/actions.js';
import { deferred } from '../testing/async.js';
import {
  click,
  deep,
  deepAll,
  expect,
  expectErrors,
  fixture,
  holdKey,
  press,
  record,
  settle,
  slowDoubleClick,
  stubFetch,
  textOf,
  type,
  until,
} from '../testing/index.js';
import { cellAt, editorOf, enter, showEditable, staff, valuesOf } from '../testing/table-editing.js';
import './button/index.js';
import './data/index.js';
import './dialog/index.js';
import './field-array/index.js';
import './file-field/index.js';
import './form/index.js';
import './list-box/index.js';
import './select/index.js';
import './tabs/index.js';
import './text-field/index.js';
import './toast/index.js';
import './tree/index.js';
import './trigger/index.js';

const lineOf = ({ method, url }) => `${method} ${new URL(url).pathname}`;

/** Each request waits until the test gives its `answer`. */
function slowServer() {
  const calls = [];
  stubFetch(async (request) => {
    const response = deferred();
    const body = JSON.parse((await request.text()) || 'null');
    calls.push({ line: lineOf(request), body, answer: (value = {}) => response.resolve(Response.json(value)) });
    return response;
  });
  return Object.assign(calls, { number: (count) => until(() => calls[count - 1]) });
}

describe('a run that waits', () => {
  it('keeps the payload and the address of its press', async () => {
    const calls = slowServer();
    const table = await showEditable({
      beside: '<g-action name="x" concurrency="queue" request="PUT /p/{staff.selected.id}" payload="staff.selected">',
    });
    for (const row of table.rows) {
      table.selection = [row];
      await table.settled;
      if (row.id < 3) table.parentElement.repository.execute('x');
    }
    (await calls.number(1)).answer();
    expect(await calls.number(2)).to.deep.include({ line: 'PUT /p/2', body: staff()[1] });
  });

  it('sends a cell to the address of the time of its edit', async () => {
    const calls = slowServer();
    const table = await showEditable({
      attributes: 'row-key="id" edit-action="x"',
      beside: '<input id="team" value="a"><g-action name="x" request="PUT /{team.value}/{payload.id}"></g-action>',
    });
    await enter(table, 0, 1, 'B');
    await enter(table, 1, 1, 'C');
    document.getElementById('team').value = 'b';
    calls[0].answer();
    expect((await calls.number(2)).line).to.equal('PUT /a/2');
  });
});

describe('a cell that is saved', () => {
  it('sends its row as an update, although a form names the same action', async () => {
    const calls = slowServer();
    const table = await showEditable({
      attributes: 'row-key="id" edit-action="save"',
      beside: `<g-action name="save" request="POST /p" update-request="PATCH /p/{payload.id}"></g-action>
        <g-form action="save" readonly><g-text-field name="city" label="City" value="Oslo"></g-text-field></g-form>`,
    });
    await enter(table, 1, 1, 'B');
    expect(await calls.number(1)).to.deep.include({ line: 'PATCH /p/2', body: { name: 'B' } });
  });

  for (const source of ['src="/p"', 'src="/p" paging="server"', 'rows-from="report.value.rows"']) {
    it(`outlasts answers that are older, with ${source}`, async () => {
      const held = [];
      let holds = false;
      const requests = stubFetch(async ({ method }) => {
        if (holds) await new Promise((resolve) => held.push({ resolve }));
        return Response.json(method === 'GET' ? { rows: staff(), total: 3 } : {});
      });
      const table = await showEditable({
        attributes: `row-key="id" edit-action="x" ${source}`,
        beside: `<g-action name="x" request="PUT /p/{payload.id}"></g-action>
          ${source.includes('report') ? '<g-data id="report" src="/p"></g-data>' : ''}`,
      });
      const loader = document.getElementById('report') ?? table;
      await loader.reload();
      holds = true;
      const reloaded = loader.reload();
      await until(() => held[0]);
      await enter(table, 0, 1, 'B');
      (await until(() => held[1])).resolve();
      await until(() => !deep('.saving', table));
      await enter(table, 1, 1, 'C');
      holds = false;
      held[0].resolve();
      await reloaded;
      await table.settled;
      expect(table.viewRows.map(({ name }) => name)).to.eql(['B', 'C', 'Alan']);

      (await until(() => held[2])).resolve();
      await enter(table, 0, 2, '1');
      const third = await until(() => requests.filter(({ method }) => method === 'PUT')[2]);
      expect(await third.json()).to.include({ name: 'B', pay: 1 });
    });
  }

  it('yields to what the reload of its action brings', async () => {
    stubFetch(({ method }) => Response.json(method === 'GET' ? staff() : {}));
    const table = await showEditable({
      attributes: 'row-key="id" edit-action="x" src="/p"',
      beside: `<g-action name="x" request="PUT /p/{payload.id}" then="again"></g-action>
        <g-action name="again" command="reload" commandfor="staff"></g-action>`,
    });
    const edits = record(table, 'g-edit');
    await enter(table, 0, 1, 'B');
    await until(() => edits.length && table.rows[0].name === 'Grace');
  });

  it('stays an instant, however its zone is written', async () => {
    const rows = [{ id: 1, at: '2024-03-04T10:00:00.000+0000' }];
    const table = await showEditable({ rows, columns: '<g-column field="at" type="date" editable></g-column>' });
    await enter(table, 0, 0, '2024-03-05 11:00');
    expect(valuesOf(table, 'at')).to.eql([new Date('2024-03-05T11:00').toJSON()]);
  });
});

describe('a cell that is saved, and another action', () => {
  const STORE = '<g-action name="store" request="PUT /p/{payload.id}"></g-action>';
  const MAIL = `${STORE}<g-action name="mail" shortcut="F9" request="POST /mail/{staff.selected.id}"></g-action>`;
  const attributes = 'row-key="id" edit-action="store"';

  it('is stored before that action runs', async () => {
    const calls = slowServer();
    const table = await showEditable({ attributes, beside: MAIL });
    await click(cellAt(table, 0, 2));
    await type('7');
    await press('F9');
    await calls.number(1);
    await settle();
    expect(calls.map(({ line }) => line)).to.eql(['PUT /p/1']);
    calls[0].answer();
    expect((await calls.number(2)).line).to.equal('POST /mail/1');
  });

  it('lets that action start, for its own row, as soon as the user goes on', async () => {
    const calls = slowServer();
    const table = await showEditable({ attributes, beside: MAIL });
    await click(cellAt(table, 0, 2));
    await type('7');
    await press('F9');
    await click(cellAt(table, 1, 2));
    await calls.number(2);
    expect([calls.map(({ line }) => line).sort(), table.selected.id]).to.eql([['POST /mail/1', 'PUT /p/1'], 2]);
  });

  it('waits for the rows that follow the write of that action, and does not take it back', async () => {
    const calls = slowServer();
    const table = await showEditable({
      attributes,
      beside: `${STORE}<g-action name="rename" request="POST /rename" then="reload"></g-action>
        <g-action name="reload" command="reload" commandfor="staff"></g-action>`,
    });
    table.src = '/p';
    (await calls.number(1)).answer(staff());
    await table.settled;
    table.parentElement.repository.execute('rename');
    (await calls.number(2)).answer();
    const reload = await calls.number(3);
    await enter(table, 0, 2, '55');
    reload.answer(staff().with(0, { ...staff()[0], name: 'Renamed' }));
    expect((await calls.number(4)).body).to.include({ id: 1, name: 'Renamed', pay: 55 });
  });
});

describe("a column's template", () => {
  const columnOf = (content) => `<g-column field="name"><template>${content}</template></g-column>`;

  it('lets no data become an expression', async () => {
    const rows = [{ id: 1, name: '{staff.count}' }];
    const columns = columnOf('<g-action name="go" confirm="Go to {name}?" href="{name}"></g-action>');
    const table = await showEditable({ rows, columns });
    const { href, action } = await until(() => deep('g-action', table));
    expect([href, action.behaviour.confirm()]).to.eql(['%7Bstaff.count%7D', 'Go to {staff.count}?']);
    await showEditable({ rows, columns: columnOf('<g-text bind="{name}"></g-text>') });
    await expectErrors('into the attribute "bind"');
  });
});

describe('an open editor', () => {
  it('commits its cell before a shortcut runs, and holds the action up if it cannot', async () => {
    const table = await showEditable();
    const seen = [];
    testAction({ name: 'save', shortcut: 'F9', run: () => seen.push(table.rows[0].pay) });
    await click(cellAt(table, 0, 2));
    await type('7x');
    await press('F9');
    expect([seen, !!editorOf(table)]).to.eql([[], true]);
    await press('Backspace', 'F9');
    expect([seen, !!editorOf(table)]).to.eql([[7], false]);
  });

  it('commits the name of a node before a shortcut runs', async () => {
    const { $ } = await fixture('<g-tree label="Files" editable><g-tree-item label="Old"></g-tree-item></g-tree>');
    const renames = record($('g-tree'), 'g-rename');
    const seen = [];
    testAction({ name: 'save', shortcut: 'F9', run: () => seen.push(renames[0]?.detail.label) });
    await click(await until(() => deep('[role=treeitem]')));
    await until(async () => {
      if (!deep('[part=editor]:focus')) await press('F2');
      return deep('[part=editor]:focus');
    });
    await type('New');
    await press('F9');
    expect(seen).to.eql(['New']);
  });
});

describe('one gesture', () => {
  const TAGS = `<g-form><g-field-array name="tags" label="Tags">
    <template><g-text-field aria-label="Tag"></g-text-field></template></g-field-array></g-form>`;

  it('removes one row, one file and one tab', async () => {
    const tabs = '<g-tab label="Same" closable></g-tab>'.repeat(5);
    const { $, $$ } = await fixture(`${TAGS}<g-file-field label="Files" multiple></g-file-field>
      <g-tabs label="Pages">${tabs}</g-tabs>`);
    $('g-form').value = { tags: [...'abcd'] };
    $('g-file-field').modelValue = [...'abcd'].map((name) => new File([], name));
    await settle();
    await slowDoubleClick(deep('.remove', $('g-field-array')));
    await holdKey('Enter');
    await slowDoubleClick(deep('[part=remove]', $('g-file-field')));
    await slowDoubleClick(deep('[part=close]', $('g-tabs')));
    deep('[role=tab]').focus();
    await holdKey('Delete');
    expect([$('g-form').value.tags, $('g-file-field').modelValue.length]).to.eql([['c', 'd'], 3]);
    expect($$('g-tab').filter(({ closed }) => closed)).to.have.length(2);
  });

  it('does not press what lies under a confirmation', async () => {
    const { runs } = testAction({ name: 'delete', label: 'Delete', confirm: 'Sure?' });
    const { $ } = await fixture(`<button style="position: fixed; inset: 0; width: 100%; height: 100%">Under</button>
      <g-button action="delete"></g-button>`);
    const presses = record($('button'), 'click', 'dblclick');
    $('g-button').click();
    const yes = await until(() => deepAll('g-dialog g-button').find((button) => textOf(button) === 'Delete'));
    await Promise.all(
      deep('dialog')
        .getAnimations()
        .map(({ finished }) => finished),
    );
    await slowDoubleClick(yes);
    await until(() => runs.length);
    expect([runs.length, presses.length]).to.eql([1, 0]);
  });

  it('submits a form once, and does not open its dialog again', async () => {
    const { runs } = testAction({ name: 'save', concurrency: 'parallel' });
    const { $ } = await fixture(`<g-action name="edit" command="show-modal" commandfor="editor"></g-action>
      <g-button action="edit"></g-button><g-form action="save"><g-button>Save</g-button></g-form>
      <g-dialog id="editor" label="Edit"><g-form action="save"><g-text-field name="a" label="A"></g-text-field></g-form>
      </g-dialog>`);
    await slowDoubleClick($('g-form g-button'));
    $('g-button').focus();
    await holdKey('Enter');
    expect([runs.length, $('g-dialog').open]).to.eql([1, true]);
    await holdKey('Enter');
    expect([runs.length, $('g-dialog').open]).to.eql([2, false]);
  });

  it('flips a toggle with each click, and sends a parallel request once', async () => {
    const calls = slowServer();
    const wrap = testAction({ name: 'wrap', checked: false });
    const { $$ } =
      await fixture(`<g-action name="drop" label="Drop" concurrency="parallel" request="DELETE /p/1"></g-action>
      <g-button action="wrap"></g-button><g-button action="drop"></g-button>`);
    for (const button of $$('g-button')) await slowDoubleClick(button);
    await calls.number(1);
    expect([wrap.runs.length, wrap.checked, calls.length]).to.eql([2, false, 1]);
  });

  it('flips a yes-or-no cell once', async () => {
    const table = await showEditable();
    const edits = record(table, 'g-edit');
    await click(cellAt(table, 0, 4));
    await holdKey('Space');
    expect(edits.length).to.equal(1);
  });

  it('takes the offer of one toast, and leaves that of another', async () => {
    const restore = testAction({ name: 'restore', label: 'Restore', run: () => deferred() });
    const { $$ } = await fixture('<g-toast action="restore">One</g-toast><g-toast action="restore">Two</g-toast>');
    await click(deep('g-button', $$('g-toast')[1]));
    await until(() => $$('g-toast')[1].closed);
    expect([restore.running, $$('g-toast')[0].closed]).to.eql([true, false]);
  });

  it('runs a trigger once, but counts each click for a plain button and for a parallel action', async () => {
    const [once, each] = [testAction({ name: 'once' }), testAction({ name: 'each', concurrency: 'parallel' })];
    const { $, $$ } = await fixture(`<g-button><g-trigger on="click keydown" action="once"></g-trigger>Plain</g-button>
      <g-button action="each"></g-button>`);
    const clicks = record($('g-button'), 'click');
    for (const button of $$('g-button')) await slowDoubleClick(button);
    expect([once.runs.length, clicks.length, each.runs.length]).to.eql([1, 2, 2]);
    $('g-button').focus();
    await holdKey('x');
    expect(once.runs.length).to.equal(2);
  });
});

describe('options that follow another field', () => {
  const TOWNS = { no: ['Oslo', 'Mo'], se: ['Lund', 'Mo'] };
  const fields = {
    src: '<g-select name="town" label="Town" src="/towns/{country.value}"></g-select>',
    'options-from': `<g-data id="towns" src="/towns/{country.value}"></g-data>
      <g-list-box name="town" label="Town" options-from="towns.value"></g-list-box>`,
  };
  for (const [name, field] of Object.entries(fields)) {
    it(`lose a value that they lack after the user's change, and keep a loaded one, with ${name}`, async () => {
      const server = {};
      const requests = stubFetch(async ({ url }) => {
        await server.delay;
        return Response.json(TOWNS[url.slice(-2)]);
      });
      const { $ } = await fixture(`<g-form><g-select id="country" name="country" label="Country">
        <g-option>no</g-option><g-option>se</g-option></g-select>${field}</g-form>`);
      const form = $('g-form');
      const town = $('[name=town]');
      const arrival = (first) => until(() => town.source.offers(first));
      const choose = async (country) => {
        const count = requests.length;
        $('#country').focus();
        await press('Space');
        await click(await until(() => deepAll('[role=option]', $('#country')).find((one) => textOf(one) === country)));
        await until(() => requests.length > count);
      };
      form.value = { country: 'no', town: 'Gone' };
      await arrival('Oslo');
      expect(form.value.town).to.equal('Gone');

      await choose('se');
      await arrival('Lund');
      await settle();
      expect(form.value.town).to.equal(null);

      town.modelValue = 'Mo';
      server.delay = deferred();
      await choose('no');
      expect(form.value.town, 'while the options load').to.equal(null);
      await choose('se');
      await choose('no');
      server.delay.resolve();
      await until(() => form.value.town === 'Mo');

      form.value = { country: 'se', town: 'Gone' };
      await arrival('Lund');
      await settle();
      expect([form.value.town, form.state.dirty]).to.eql(['Gone', false]);
    });
  }
});

describe('a form', () => {
  const lazily = (field) => `<g-tabs label="Parts"><g-tab label="One"></g-tab>
    <g-tab label="Two"><template>${field}</template></g-tab>
    <g-tab label="Three"><template><p>No field</p></template></g-tab></g-tabs><g-button>Save</g-button>`;
  const NAME = '<g-text-field name="name" label="Name" required></g-text-field>';
  const forms = {
    'a field': `<g-form action="save">${lazily(NAME)}</g-form>`,
    'a row': `<g-form action="save">${lazily(
      `<g-field-array name="rows" label="Rows" min="1"><template>${NAME}</template></g-field-array>`,
    )}</g-form>`,
    'a field of a native form': `<form method="dialog">${lazily(NAME)}</form>`,
  };
  for (const [name, markup] of Object.entries(forms)) {
    it(`checks ${name} in a lazy tab that was never opened`, async () => {
      const { runs } = testAction({ name: 'save' });
      const { $ } = await fixture(markup);
      const submits = record(document, 'submit');
      await click($('g-button'));
      await until(() => $('g-text-field')?.matches(':focus-within'));
      expect([runs.length, submits.length, $('p')]).to.eql([0, 0, null]);
    });
  }

  it('disables the controls of its action while it is read-only or lacks its record', async () => {
    const calls = slowServer();
    testAction({ name: 'save' });
    const { $ } = await fixture('<g-form action="save" src="/p/1"></g-form><g-button action="save"></g-button>');
    const isDisabled = () => $('g-button').matches(':state(disabled)');
    await until(isDisabled);
    (await calls.number(1)).answer({ id: 1 });
    await until(() => !isDisabled());
    $('g-form').readOnly = true;
    await until(isDisabled);
  });
});
