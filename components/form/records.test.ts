import { defineApi } from '../../remote/index.js';
import { deferred } from '../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  deepAll,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
  press,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import '../action/index.js';
import '../button/index.js';
import '../dialog/index.js';
import '../field-array/index.js';
import '../file-field/index.js';
import '../text-field/index.js';
import './index.js';

const FIELDS = `<g-text-field name="number" label="Number" required></g-text-field><g-text-field name="note" label="Note"></g-text-field>`;
const SAVE =
  '<g-action id="save" name="save" label="Save" request="POST /o/" update-request="PATCH /o/{payload.id}/"></g-action>';
const EDITOR = `${SAVE}<g-action id="open" name="open" command="show-modal" commandfor="editor"></g-action>
  <g-dialog id="editor" label="Order"><g-form action="save" src="/o/{payload.id}/">${FIELDS}</g-form></g-dialog>`;
const DETAIL = `<select id="pick" aria-label="Order"><option>1</option><option>2</option></select>
  <g-form action="save" src="/o/{pick.value}/">${FIELDS}</g-form>`;

/** A server of orders. `before` may delay an answer, or give another. */
function orders(before = () => {}) {
  const stored = { 1: { id: 1, number: 'A-1', note: 'One' }, 2: { id: 2, number: 'A-2', note: 'Two' } };
  const log = [];
  const requests = stubFetch(async (request) => {
    const { pathname } = new URL(request.url);
    const body = await request.text();
    log.push(`${request.method} ${pathname} ${body}`.trim());
    const instead = await before(request);
    const id = Number(pathname.split('/')[2] || 3);
    if (body && !instead) stored[id] = { id, ...stored[id], ...JSON.parse(body) };
    return instead ?? Response.json(stored[id]);
  });
  return { stored, log, requests };
}

const inputOf = (page, name) => deep('input', page.$(`[name=${name}]`));
const loaded = (page, number) =>
  until(() => inputOf(page, 'number').value === number && !page.$('g-form').state.loading);
const answer = async (label) =>
  click(await until(() => deepAll('g-button').find((button) => textOf(button) === label)));

async function append(page, name, text) {
  await settle();
  await click(inputOf(page, name));
  await press('End');
  await type(text);
}

function choose(page, value) {
  page.$('#pick').value = value;
  page.$('#pick').dispatchEvent(new Event('change', { bubbles: true }));
}

describe('a form with src, in a dialog', () => {
  it('loads the whole record at each opening, and sends only what has changed', async () => {
    const { log, stored, requests } = orders();
    const page = await fixture(EDITOR);
    expect(log).to.deep.equal([]);
    await page.$('#open').execute({ id: 1 });
    await loaded(page, 'A-1');
    expect(page.$('g-form').state.isNew).to.equal(false);
    await append(page, 'number', 'b');
    await press('Enter');
    await until(() => !page.$('#editor').open);
    stored[1].number = 'Changed elsewhere';
    await page.$('#open').execute({ id: 1 });
    await loaded(page, 'Changed elsewhere');
    expect(log).to.deep.equal(['GET /o/1/', 'PATCH /o/1/ {"number":"A-1b"}', 'GET /o/1/']);
    expect(requests[0].cache).to.equal('no-cache');
  });

  it('holds a new record while src lacks a value, with the payload as its defaults', async () => {
    const { log } = orders();
    const page = await fixture(EDITOR);
    await page.$('#open').execute({ id: 1 });
    await loaded(page, 'A-1');
    page.$('#editor').close();
    await settle();
    page.$('#editor').showModal();
    await loaded(page, '');
    page.$('#editor').close();
    await page.$('#open').execute({ number: 'N', shop: 7 });
    await loaded(page, 'N');
    expect(page.$('g-form').state.isNew).to.equal(true);
    await page.$('g-form').submit();
    expect(log).to.deep.equal(['GET /o/1/', 'POST /o/ {"number":"N","shop":7,"note":""}']);
  });

  it('cannot be edited or submitted until the record is there, and then has the focus', async () => {
    const slow = deferred();
    const { log } = orders(() => slow);
    const page = await fixture(EDITOR);
    await page.$('#open').execute({ id: 1 });
    expect((await page.$('#save').execute()).status).to.equal('blocked');
    await until(() => log.length);
    await type('lost');
    expect([inputOf(page, 'number').value, deep('[part=message]', page)]).to.deep.equal(['', undefined]);
    slow.resolve();
    await loaded(page, 'A-1');
    await until(() => focusedElement() === inputOf(page, 'number'));
    expect(log).to.have.length(1);
  });

  for (const attribute of ['', 'readonly']) {
    it(`keeps its size and its layout while it loads ${attribute}`, async () => {
      const arrival = deferred();
      orders(() => arrival);
      const page = await fixture(`<g-form src="/o/1/" ${attribute}>${FIELDS}</g-form>`);
      const boxes = () => page.$$('*').map((element) => element.getBoundingClientRect().toJSON());
      await until(() => deep('[part=progress]', page));
      const before = boxes();
      arrival.resolve();
      await until(() => page.$('g-text-field').value === 'A-1');
      await settle();
      expect(boxes()).to.deep.equal(before);
    });
  }

  it('shows why loading failed, stays locked, and tries again by keyboard', async () => {
    const { log } = orders(() => (log.length === 1 ? Response.json({ detail: 'Closed' }, { status: 503 }) : undefined));
    const page = await fixture(EDITOR);
    await page.$('#open').execute({ id: 1 });
    expect(textOf(await until(() => deep('[part=error]', page)))).to.include('Closed (503)');
    expect((await page.$('#save').execute()).status).to.equal('blocked');
    await expectAccessible(page);
    await press('Enter');
    await loaded(page, 'A-1');
    await until(() => focusedElement() === inputOf(page, 'number'));
  });

  it('never takes a late record or a late answer to a save for that of the next opening', async () => {
    const late = { 'GET /o/1/': deferred(), 'POST /o/': deferred() };
    const { log } = orders(() => late[log.at(-1).split(' ', 2).join(' ')]);
    const page = await fixture(EDITOR);
    const reopen = (payload) => (page.$('#editor').close(), page.$('#open').execute(payload));
    await reopen({ id: 1 });
    await until(() => log.length === 1);
    await reopen({ number: 'N' });
    await loaded(page, 'N');
    const saving = page.$('#save').execute();
    await until(() => log.length === 2);
    await reopen({ id: 2 });
    await loaded(page, 'A-2');
    for (const each of Object.values(late)) each.resolve();
    await saving;
    await settle();
    expect([page.$('g-form').value.id, page.$('#editor').open]).to.deep.equal([2, true]);
  });
});

describe('a form with src that follows a choice', () => {
  it('asks before it drops edits', async () => {
    orders();
    const page = await fixture(SAVE + DETAIL);
    await loaded(page, 'A-1');
    choose(page, '2');
    await loaded(page, 'A-2');
    await append(page, 'note', '!');
    choose(page, '1');
    await answer('Discard');
    await loaded(page, 'A-1');
  });

  it('saves edits that were kept to their own record, and then moves on', async () => {
    const { log } = orders();
    const page = await fixture(SAVE + DETAIL);
    await loaded(page, 'A-1');
    await append(page, 'note', '!');
    choose(page, '2');
    await answer('Keep editing');
    await page.$('#save').execute();
    await loaded(page, 'A-2');
    expect(log).to.deep.equal(['GET /o/1/', 'PATCH /o/1/ {"note":"One!"}', 'GET /o/2/']);
  });

  it('refuses to write them to the record that is chosen now', async () => {
    const { log } = orders();
    const page = await fixture(SAVE.replace('payload.id', 'pick.value') + DETAIL);
    await loaded(page, 'A-1');
    await append(page, 'note', '!');
    choose(page, '2');
    await answer('Keep editing');
    expect((await page.$('#save').execute()).error.message).to.include('another record');
    expect(log).to.deep.equal(['GET /o/1/']);
    await until(() => deep('g-toast'));
  });

  for (const [name, wrap] of [
    ['a list of one', (record) => [record]],
    ['an envelope', (record) => ({ data: record, meta: {} })],
  ]) {
    it(`finds the record in ${name}`, async () => {
      orders(() => Response.json(wrap({ id: 1, number: 'W' })));
      await loaded(await fixture(SAVE + DETAIL), 'W');
    });
  }

  it('says so if the answer holds none', async () => {
    orders(() => Response.json([]));
    const page = await fixture(SAVE + DETAIL);
    expect(textOf(await until(() => deep('[part=error]', page)))).to.include('no single record');
  });
});

describe('update-request', () => {
  it('updates what the first Save has created, and keeps what was typed meanwhile', async () => {
    const slow = deferred();
    const { log } = orders(() => slow);
    const page = await fixture(`${SAVE}<g-form action="save">${FIELDS}</g-form>`);
    await append(page, 'number', 'N');
    const saving = page.$('#save').execute();
    await append(page, 'note', 'Later');
    slow.resolve();
    await saving;
    await page.$('#save').execute();
    expect(log).to.deep.equal(['POST /o/ {"number":"N","note":""}', 'PATCH /o/3/ {"note":"Later"}']);
  });

  it('sends a strong ETag back, follows the next one, and keeps the edits after a conflict', async () => {
    const tagged = (etag) => Response.json({ id: 1, number: 'A-1' }, { headers: { ETag: etag } });
    const answers = [tagged('"1"'), tagged('"2"'), new Response('', { status: 412 })];
    const { requests } = orders(() => answers.shift());
    const page = await fixture(SAVE + DETAIL);
    await loaded(page, 'A-1');
    await page.$('#save').execute();
    await append(page, 'note', 'Mine');
    await page.$('#save').execute();
    expect(requests.map(({ headers }) => headers.get('If-Match'))).to.deep.equal([null, '"1"', '"2"']);
    expect(textOf(await until(() => deep('g-toast')))).to.include('Someone else has changed');
    expect(inputOf(page, 'note').value).to.equal('Mine');
  });
});

describe('a request from a form', () => {
  const LINES =
    '<g-field-array name="lines" label="Lines"><template><input name="sku" aria-label="SKU"></template></g-field-array>';

  it('as a PATCH, erases nothing that a list row lacked', async () => {
    const { log } = orders();
    const page = await fixture(
      `<g-action name="save" request="PATCH /o/{payload.id}/"></g-action><g-form action="save">${FIELDS}${LINES}</g-form>`,
    );
    page.$('g-form').value = { id: 1, number: 'A' };
    await append(page, 'number', 'b');
    await page.$('g-form').submit();
    expect(log).to.deep.equal(['PATCH /o/1/ {"id":1,"number":"Ab"}']);
  });

  it('as multipart, has an empty list and leaves out a stored file', async () => {
    // WebKit cannot read a file back out of a Request.
    const bodies = [];
    afterTest(defineApi({ base: '/o/', fetch: async (_, { body }) => (bodies.push(body), Response.json({})) }));
    const page = await fixture(`<g-action name="save" request="PUT /o/1"></g-action><g-form action="save">${LINES}
      <g-file-field name="scan" label="Scan"></g-file-field><g-file-field name="photo" label="Photo"></g-file-field></g-form>`);
    page.$('g-form').value = { lines: [], scan: '/media/scan.pdf' };
    page.$('[name=photo]').modelValue = new File(['x'], 'photo.png');
    await page.$('g-form').submit();
    const sent = [...bodies[0]].map(([name, value]) => [name, value.name ?? value]);
    expect(sent).to.deep.equal([
      ['lines', ''],
      ['photo', 'photo.png'],
    ]);
  });
});

describe('a save that meets something else', () => {
  it('is not called unsaved while it is under way, and takes the question away when it succeeds', async () => {
    const slow = deferred();
    orders(({ method }) => (method === 'PATCH' ? slow : undefined));
    const page = await fixture(EDITOR);
    await page.$('#open').execute({ id: 1 });
    await loaded(page, 'A-1');
    await append(page, 'note', '!');
    await press('Enter');
    await until(() => page.$('g-form').state.submitting);
    await press('Escape');
    const question = await until(() => document.querySelector('body > g-dialog'));
    expect(question.textContent).to.include('are being saved');
    slow.resolve();
    await until(() => !question.isConnected && !page.$('#editor').open);
  });

  it('takes away the toast of its last failure', async () => {
    const { log } = orders(() => (log.length === 2 ? new Response('', { status: 500 }) : undefined));
    const page = await fixture(SAVE + DETAIL);
    await loaded(page, 'A-1');
    await page.$('#save').execute();
    await until(() => deep('g-toast'));
    await page.$('#save').execute();
    await until(() => !deep('g-toast'));
  });

  it('sends no untouched rows for the sake of a computed field', async () => {
    const { log, stored } = orders();
    stored[1].lines = [{ sku: 'a' }];
    const lines = `<g-field-array name="lines" label="Lines"><template><g-text-field id="sku" name="sku" label="SKU"></g-text-field>
      <g-text-field name="code" label="Code" value-from="sku.value + '!'"></g-text-field></template></g-field-array>
      <g-text-field name="size" label="Size" value-from="'big'"></g-text-field></g-form>`;
    const page = await fixture(SAVE + DETAIL.replace('</g-form>', lines));
    await until(() => page.$('[name=code]')?.value === 'a!');
    for (const name of ['', 'note', 'number', 'sku']) {
      if (name) await append(page, name, 'b');
      await page.$('#save').execute();
    }
    expect(log.slice(1).map((line) => JSON.parse(line.slice('PATCH /o/1/ '.length)))).to.deep.equal([
      {},
      { note: 'Oneb', size: 'big' },
      { number: 'A-1b' },
      { lines: [{ sku: 'ab', code: 'ab!' }] },
    ]);
  });
});

it('a read-only form shows no defaults for a record that is not there, and a stored file by its name', async () => {
  await import('../checkbox/index.js');
  orders(() => Response.json({ paid: false, scan: 'https://example.org/media/May%20bill.pdf?key=1' }));
  const { $ } = await fixture(`<input id="id" aria-label="Id"><g-form readonly src="/o/{id.value}/">
    <g-checkbox name="paid" label="Paid"></g-checkbox><g-file-field name="scan" label="Scan"></g-file-field></g-form>`);
  await until(() => textOf($('g-form')) === 'Paid — Scan —');
  $('g-form').src = '/o/1/';
  await until(() => textOf($('g-form')) === 'Paid No Scan May bill.pdf');
});
