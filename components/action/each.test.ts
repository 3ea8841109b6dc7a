import { deferred } from '../../testing/async.js';
import {
  click,
  deep,
  deepAll,
  expect,
  fixture,
  record,
  settle,
  stubFetch,
  textOf,
  until,
} from '../../testing/index.js';
import { signal } from '../../core/signals.js';
import '../button/index.js';
import '../dialog/index.js';
import '../form/index.js';
import '../text-field/index.js';
import './index.js';

customElements.define(
  'test-list',
  class extends HTMLElement {
    items = signal([]);
    state = Object.defineProperty({}, 'items', { get: () => this.items.value });
  },
);

const ORDERS = [1, 2, 3].map((id) => ({ id, number: `A-${id}` }));

async function setUp(attributes, { items = ORDERS, more = '' } = {}) {
  const page = await fixture(`<test-list id="list"></test-list><input id="shop" aria-label="Shop" value="north">
    <g-action id="act" name="act" label="Pay" each="list.items" then="after" ${attributes}></g-action>
    <g-action id="after" name="after"></g-action>${more}`);
  page.$('#list').items.value = items;
  return Object.assign(page, { act: page.$('#act'), followed: record(page.$('#after'), 'g-action') });
}

const sentBy = (requests) =>
  Promise.all(requests.map(async (request) => [new URL(request.url).pathname, await request.text()]));
const toastText = async () => (await until(() => deep('g-toast'))).textContent;
const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
const buttonNamed = (label) =>
  until(() => deepAll('g-button').find((button) => textOf(button) === label && isShown(button)));

describe('each', () => {
  it('asks once, runs for each item, then says so and goes on', async () => {
    const requests = stubFetch(() => Response.json({ ok: true }));
    const { act, followed } = await setUp(`request="PATCH /o/{item.id}" payload="{ status: 'paid', ref: item.number }"
      confirm="Pay {list.items.length}?" success-message="{result.length} are {payload.status}"`);
    const run = act.execute({ from: 'a context menu' });
    await until(() => deepAll('g-dialog').some((dialog) => textOf(dialog).includes('Pay 3?')));
    await click(await buttonNamed('Pay'));
    expect((await run).status).to.equal('done');
    expect(await sentBy(requests)).to.deep.equal(
      ORDERS.map(({ id, number }) => [`/o/${id}`, `{"status":"paid","ref":"${number}"}`]),
    );
    expect([await toastText(), followed.length]).to.deep.equal(['3 are paid', 1]);
  });

  for (const [name, attributes, more, body] of [
    ['the item', 'request="POST /o/{item.id}"', '', '{"id":1,"number":"A-1"}'],
    ['nothing in a DELETE', 'request="DELETE /o/{item.id}"', '', ''],
    [
      'the model of its form',
      'request="PATCH /o/{item.id}"',
      '<g-form action="act"><input name="note" aria-label="Note" value="Hi"></g-form>',
      '{"note":"Hi"}',
    ],
  ]) {
    it(`sends ${name}`, async () => {
      const requests = stubFetch(() => Response.json({}));
      const { act } = await setUp(attributes, { more });
      await act.execute();
      expect((await sentBy(requests))[0]).to.deep.equal(['/o/1', body]);
      expect(requests).to.have.length(3);
    });
  }

  it('lets a listener handle each item', async () => {
    const { act } = await setUp('');
    const events = record(act, 'g-action');
    await act.execute();
    expect(events.map(({ detail }) => detail.payload)).to.deep.equal(ORDERS);
  });

  it('is disabled while the list is empty', async () => {
    const { $, act } = await setUp('', { items: [] });
    expect(act.state.enabled).to.equal(false);
    $('#list').items.value = ORDERS;
    expect(act.state.enabled).to.equal(true);
  });

  it('keeps the items and addresses that it started with', async () => {
    const first = deferred();
    const requests = stubFetch(() => first.then(() => Response.json({})));
    const { $, act } = await setUp('request="DELETE /{shop.value}/{item.id}"');
    const run = act.execute();
    await until(() => requests.length);
    $('#list').items.value = [{ id: 9 }];
    $('#shop').value = 'south';
    first.resolve();
    await run;
    expect((await sentBy(requests)).map(([path]) => path)).to.deep.equal(['/north/1', '/north/2', '/north/3']);
  });

  it('goes on past failures, says which and why, and runs then', async () => {
    stubFetch(({ url }) =>
      url.endsWith('/2') ? Response.json({}) : Response.json({ status: ['Is cancelled.'] }, { status: 400 }),
    );
    const { act, followed } = await setUp('request="PATCH /o/{item.id}" success-message="Paid"', {
      items: [...ORDERS, {}],
    });
    expect((await act.execute()).status).to.equal('failed');
    const report = '3 of 4 failed.\nA-1, A-3: status: Is cancelled. (400)\nNo. 4: {item.id} has no value.';
    expect([await toastText(), act.state.error, followed.length]).to.deep.equal([report, report, 1]);
  });

  it('runs no then if all have failed, and stops when the user is signed out', async () => {
    await import('../api/index.js');
    const requests = stubFetch(() => new Response('', { status: 401 }));
    const { act, followed } = await setUp('request="PATCH /o/{item.id}"', { more: '<g-api base="/"></g-api>' });
    await act.execute();
    expect(await toastText()).to.include('Not tried: 2.');
    expect([requests.length, followed.length]).to.deep.equal([1, 0]);
  });

  it('shows its progress with Cancel, and says how far it came', async () => {
    const requests = stubFetch(({ url }) => (url.endsWith('/1') ? Response.json({}) : deferred()));
    const { act, followed } = await setUp('request="PATCH /o/{item.id}"');
    const run = act.execute();
    await until(() => deep('g-progress') && textOf(deep('g-progress')).includes('33%'));
    await click(await buttonNamed('Cancel'));
    expect((await run).status).to.equal('cancelled');
    await until(() => !deep('g-progress'));
    expect([await toastText(), requests.length, followed.length]).to.deep.equal([
      '“Pay” was cancelled after 1 of 3.',
      2,
      1,
    ]);
  });

  it('lets the page work between items that end at once', async () => {
    const { act } = await setUp('', { items: Array.from({ length: 1000 }, (_, id) => ({ id })) });
    let done = 0;
    act.addEventListener('g-action', () => {
      done++;
      for (const end = performance.now() + 0.2; performance.now() < end;);
    });
    const run = act.execute();
    const doneAtNextTask = await new Promise((resolve) => setTimeout(() => resolve(done)));
    await run;
    expect(doneAtNextTask).to.be.below(1000);
    expect(done).to.equal(1000);
  });

  it('refuses more than 10,000 items before it sends any', async () => {
    const requests = stubFetch(() => Response.json({}));
    const { act } = await setUp('request="POST /o"', { items: Array(10_001).fill({}) });
    await act.execute();
    expect([await toastText(), requests]).to.deep.equal([
      'There are 10,001 items, and 10,000 can be handled at once.',
      [],
    ]);
  });
});

describe('what an action leaves behind', () => {
  it('is its last answer and its last failure', async () => {
    const requests = stubFetch(() =>
      requests.length === 2 ? new Response('', { status: 500 }) : Response.json({ n: requests.length }),
    );
    const { $ } = await fixture(
      '<g-action name="a" request="POST /o" success-message="Saved <b>{result.n}</b>"></g-action>',
    );
    const states = [];
    for (let run = 0; run < 3; run++) {
      await $('g-action').execute();
      states.push([$('g-action').state.result, $('g-action').state.error]);
    }
    expect(states).to.deep.equal([
      [{ n: 1 }, null],
      [{ n: 1 }, 'The server answered 500.'],
      [{ n: 3 }, null],
    ]);
    await until(() => deepAll('g-toast').some(({ textContent }) => textContent === 'Saved <b>3</b>'));
  });
});

it('commandfor may name several elements', async () => {
  const { $, $$ } = await fixture(`<g-action name="a" command="show" commandfor="one two"></g-action>
    <g-dialog id="one" label="One"></g-dialog><g-dialog id="two" label="Two"></g-dialog>`);
  await $('g-action').execute();
  await settle();
  expect($$('g-dialog').map(({ open }) => open)).to.deep.equal([true, true]);
});
