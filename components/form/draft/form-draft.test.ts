import { deferred } from '../../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  deepAll,
  doubleClick,
  expect,
  expectAccessible,
  fixture,
  isChromium,
  parse,
  press,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../../testing/index.js';
import { expectCollected } from '../../../testing/collection.js';
import { answer, goTo, openAt } from '../../../testing/router.js';
import '../../../index.js';

const SAVE =
  '<g-action name="save" label="Save" request="POST /o/" update-request="PATCH /o/{payload.id}/"></g-action>';
const NOTE = '<g-text-field name="note" label="Note"></g-text-field>';
const form = (fields = NOTE, attributes = '') => `<g-form draft="test" ${attributes}>${fields}</g-form>`;

const items = () => Object.keys(localStorage).filter((name) => name.startsWith('guiraffe:draft:test'));
const stored = () => items().map((name) => localStorage.getItem(name));
const notice = (page) => deepAll('[part=draft]', page).map(textOf).join(' ');
const button = (page, name) => until(() => deep(`[part=draft-${name}]`, page));
const inputOf = (page, name) => deep('input', page.$(`[name="${name}"]`)) ?? page.$(`[name="${name}"]`);
/** The status region comes with the code of drafts. */
const ready = (page) => until(() => page.$('g-form').shadowRoot.querySelector('div.visually-hidden[role=status]'));

async function open(markup, record) {
  const page = await fixture(markup);
  if (record) page.$('g-form').value = record;
  await ready(page);
  await settle();
  return page;
}

/** What a reload leaves: the storage, and nothing of the page. */
async function reopen(page, markup, record) {
  await settle();
  page.remove();
  return open(markup, record);
}

async function append(page, name, text) {
  await settle();
  inputOf(page, name).focus();
  await press('End');
  await type(text);
}

async function restore(page) {
  (await button(page, 'restore')).scrollIntoView({ block: 'nearest' });
  await click(await button(page, 'restore'));
  await settle();
}

function serveOrders() {
  const orders = { 1: { id: 1, note: 'One', number: 'A' }, 2: { id: 2, note: 'Two', number: 'B' } };
  stubFetch(async (request) => {
    const id = Number(new URL(request.url).pathname.split('/')[2] || 3);
    if (request.method !== 'GET') orders[id] = { id, ...orders[id], ...(await request.json()) };
    return Response.json(orders[id]);
  });
  return orders;
}

const shows = (page, note) => until(() => inputOf(page, 'note').value === note && !page.$('g-form').state.loading);

beforeEach(() => afterTest(() => items().forEach((name) => localStorage.removeItem(name))));

describe('a form with a draft', () => {
  it('offers its edits again, by keyboard, and drops them after the submit', async () => {
    serveOrders();
    const markup = SAVE + form(NOTE, 'action="save"');
    let page = await open(markup);
    expect(items()).to.eql([]);
    await append(page, 'note', 'Ring twice');
    page = await reopen(page, markup);
    expect(notice(page)).to.match(/^You have unsaved changes from .+\. Restore Discard$/);
    expect(inputOf(page, 'note').value).to.equal('');
    if (isChromium) await expectAccessible(page);

    (await button(page, 'restore')).focus();
    await press('Enter');
    await until(() => page.$('[name=note]').matches(':focus-within'));
    expect([inputOf(page, 'note').value, notice(page), items().length]).to.eql(['Ring twice', '', 1]);
    expect(textOf(deep('[role=status]', page.$('g-form').shadowRoot))).to.equal('Your changes have been restored.');
    await press('Enter');
    await until(() => !items().length);
  });

  it('restores every kind of field, and text that does not parse', async () => {
    const options = '<g-option value="a">A</g-option><g-option value="b">B</g-option>';
    const values = {
      amount: 1234.5,
      day: '2026-03-04',
      range: { start: '2026-03-04', end: '2026-03-06' },
      one: 'b',
      many: ['a', 'b'],
      radio: 'a',
      level: 7,
      big: 12345678901234567890n,
    };
    const markup = form(`<g-number-field name="amount" label="Amount"></g-number-field>
      <g-date-field name="day" label="Day"></g-date-field><g-date-field name="half" label="Half"></g-date-field>
      <g-date-range-field name="range" label="Range"></g-date-range-field>
      <g-select name="one" label="One">${options}</g-select><g-combo-box name="many" label="Many" multiple>${options}</g-combo-box>
      <g-radio-group name="radio" label="Radio">${options}</g-radio-group><g-slider name="level" label="Level"></g-slider>
      <g-text-field name="big" label="Big" transform="bigint"></g-text-field>
      <g-checkbox name="days" value="mo">Mo</g-checkbox><g-checkbox name="days" value="tu">Tu</g-checkbox>
      <g-fieldset name="address"><input name="city" aria-label="City"></g-fieldset>`);
    let page = await open(markup);
    for (const [name, value] of Object.entries(values)) page.$(`[name=${name}]`).modelValue = value;
    page.$('[value=tu]').checked = true;
    await append(page, 'city', 'Oslo');
    await append(page, 'half', '31/3x');
    page = await reopen(page, markup);
    await restore(page);
    expect(page.$('g-form').value).to.eql({ ...values, half: null, days: ['tu'], address: { city: 'Oslo' } });
    expect([inputOf(page, 'half').value, page.$('[name=half]').matches(':state(invalid)')]).to.eql(['31/3x', true]);
  });

  it('holds a restored text to the rules of a typed one', async () => {
    const markup = form('<g-text-field name="note" label="Note" minlength="5"></g-text-field>');
    let page = await open(markup);
    await append(page, 'note', 'Hi');
    page = await reopen(page, markup);
    await restore(page);
    expect(await page.$('g-form').validate()).to.equal(false);
  });

  it('stores no password and no file, wherever they stand', async () => {
    const page = await open(
      form(`${NOTE}<g-password-field name="a" label="A"></g-password-field><input name="b" type="password" aria-label="B">
        <g-text-field name="c" label="C" autocomplete="cc-number"></g-text-field><g-file-field name="file" label="File"></g-file-field>
        <g-field-array name="users"><template><g-password-field name="pin" label="PIN"></g-password-field></template></g-field-array>
        <g-field-array name="keys"><template><g-password-field label="Key"></g-password-field></template></g-field-array>`),
      {
        users: [
          { id: 1, pin: 'secret' },
          { id: 2, pin: 'secret' },
        ],
        keys: ['secret'],
      },
    );
    page.$('[name=b]').type = 'text';
    for (const name of ['a', 'b', 'c', 'pin']) await append(page, name, 'secret');
    page.$('[name=file]').modelValue = new File(['secret'], 'secret.txt');
    page.$('[name=keys]').addRow('secret');
    await settle();
    expect(items()).to.eql([]);
    page.$('[name=users]').removeRow(1);
    await until(() => items().length);
    expect(stored()[0]).not.to.include('secret');
  });

  it('brings back rows that were added, moved and removed, with what has no field', async () => {
    const markup = form(`<g-field-array name="lines" label="Lines"><template>
      <g-number-field name="qty" label="Quantity"></g-number-field>
      <g-field-array name="tags" min="1"><template><input aria-label="Tag"></template></g-field-array>
    </template></g-field-array>`);
    const record = { id: 1, lines: [1, 2, 3].map((id) => ({ id, qty: id, tags: ['old'] })) };
    let page = await open(markup, record);
    const lines = page.$('g-field-array');
    lines.removeRow(0);
    lines.moveRow(1, 0);
    lines.addRow({ sku: 'X' });
    await append(page, 'qty', 'x');
    await click(page.$$('input').at(-1));
    await type('new');
    const { value } = page.$('g-form');
    page = await reopen(page, markup, record);
    expect(notice(page)).not.to.include('replace');
    await restore(page);
    expect(value.lines.map(({ id, sku, tags }) => `${id ?? sku}${tags}`)).to.eql(['3old', '2old', 'Xnew']);
    expect([page.$('g-form').value, inputOf(page, 'qty').value, notice(page)]).to.eql([value, '3x', '']);
    page.$('g-form').reset();
    await until(() => !items().length);
    expect(page.$('g-form').value).to.eql(record);
  });

  it('discards one draft for a double click, and then offers the next', async () => {
    let page = await open(form());
    await append(page, 'note', 'First');
    page = await reopen(page, form());
    await append(page, 'note', 'Second');
    page = await reopen(page, form());
    expect(items()).to.have.length(2);
    await doubleClick(await button(page, 'discard'));
    await settle();
    expect(items()).to.have.length(1);
  });

  it('says what the server has changed meanwhile, and keeps the changes that the draft does not touch', async () => {
    const orders = serveOrders();
    const markup = SAVE + form(`${NOTE}<g-text-field name="number" label="Number"></g-text-field>`, 'src="/o/1/"');
    let page = await open(markup);
    await shows(page, 'One');
    await append(page, 'note', '!');
    Object.assign(orders[1], { note: 'Theirs', number: 'Z' });
    page = await reopen(page, markup);
    await shows(page, 'Theirs');
    await until(() => notice(page).includes('may replace newer values in: Note Restore'));
    await restore(page);
    expect(page.$('g-form').value).to.eql({ id: 1, note: 'One!', number: 'Z' });
  });

  it('keeps a draft for each record of a dialog, and drops it at Discard', async () => {
    serveOrders();
    const markup = `${SAVE}<g-action id="open" name="open" command="show-modal" commandfor="d"></g-action>
      <g-dialog id="d" label="Order">${form(NOTE, 'action="save" src="/o/{payload.id}/"')}</g-dialog>`;
    let page = await open(markup);
    const edit = async (payload, note) => {
      page.$('g-dialog').close();
      await settle();
      await page.$('#open').action.execute(payload);
      await shows(page, note);
      await settle();
    };
    await edit({ id: 1 }, 'One');
    await append(page, 'note', '!');
    page = await reopen(page, markup);
    await edit({ id: 2 }, 'Two');
    expect(notice(page)).to.equal('');
    await edit(undefined, '');
    expect(notice(page)).to.equal('');
    await edit({ id: 1 }, 'One');
    await restore(page);
    expect(inputOf(page, 'note').value).to.equal('One!');
    await press('Escape');
    await answer('Discard');
    await until(() => !items().length);
  });

  it('follows the page of a router, through an expression in its key', async () => {
    const markup = `<g-router><g-page id="page" path="/o/:id" label="Order">
      <g-form draft="test-{page.params.id}">${NOTE}</g-form></g-page></g-router>`;
    let page = await openAt('#/o/1', markup);
    await append(page, 'note', 'Hello');
    await until(() => items().length);
    page = await reopen(page, markup);
    await button(page, 'restore');
    await goTo('#/o/2');
    await until(() => !notice(page));
    await goTo('#/o/1');
    await restore(page);
    await goTo('#/o/2');
    await answer('Discard');
    await until(() => !items().length);
  });

  it("restores a wizard's later steps, a lazy tab, and a field that comes late", async () => {
    const late = '<g-text-field name="late" label="Late"></g-text-field>';
    const markup = (more) =>
      form(`<g-wizard><g-step label="A">${more}<g-tabs><g-tab label="One"></g-tab>
        <g-tab label="Two"><template><input name="lazy" aria-label="Lazy"></template></g-tab></g-tabs></g-step>
        <g-step label="B">${NOTE}</g-step></g-wizard>`);
    let page = await open(markup(late), { id: 1 });
    await page.$('g-form').validate();
    for (const name of ['late', 'lazy', 'note']) page.$('g-form').form.field(name).value = name;
    page = await reopen(page, markup(''), { id: 1, late: 'Theirs' });
    await restore(page);
    expect(page.$('g-form').value).to.eql({ id: 1, late: 'Theirs', lazy: 'lazy', note: 'note' });
    expect(notice(page)).to.include('lacks at present: late');
    expect(stored().join()).to.include('"value":"late"');
    page.$('g-step').append(parse(late));
    await until(() => notice(page) === 'The draft has replaced newer values in: Late');
    expect(inputOf(page, 'late').value).to.equal('late');
  });

  it('keeps the draft through a failed submit, and drops it after one that outlasts the form', async () => {
    let reply = Response.json({ note: ['No.'] }, { status: 400 });
    const requests = stubFetch(() => reply);
    const page = await open(SAVE + form(NOTE, 'action="save"'));
    const element = page.$('g-form');
    await append(page, 'note', 'Hello');
    expect([(await element.submit()).status, items().length]).to.eql(['failed', 1]);
    reply = deferred();
    const submit = element.submit();
    await until(() => requests.length === 2);
    element.remove();
    reply.resolve(Response.json({}));
    expect([(await submit).status, items()]).to.eql(['done', []]);
  });

  it('drops the draft when the browser submits, and keeps it if a script prevents that', async () => {
    const page = await open(form(`<form method="dialog"><input name="note" aria-label="Note"></form>`));
    await append(page, 'note', 'Hello');
    page.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    page.$('form').requestSubmit();
    await settle();
    await settle();
    expect(items()).to.have.length(1);
    page.$('form').requestSubmit();
    await until(() => !items().length);
  });

  it('stays one draft when the form moves, and lets a removed form go', async () => {
    const page = await open(form('<input name="note" aria-label="Note">'));
    await append(page, 'note', 'Hello');
    page.append(page.$('g-form'));
    await settle();
    expect([items().length, notice(page)]).to.eql([1, '']);
    const reference = new WeakRef(page.$('g-form'));
    page.replaceChildren();
    await settle();
    expect(stored().join()).to.include('Hello');
    if (isChromium) await expectCollected([reference]);
  });

  it('says so when the storage refuses, and has the browser ask before leaving', async () => {
    const page = await open(form());
    const { setItem } = Storage.prototype;
    const allow = () => (Storage.prototype.setItem = setItem);
    const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    afterTest(allow);
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    await append(page, 'note', 'a');
    await until(() => notice(page).includes('cannot keep a draft'));
    expect(asks()).to.equal(true);
    allow();
    await type('b');
    await until(() => !notice(page));
    expect([asks(), items().length]).to.eql([false, 1]);
  });
});
