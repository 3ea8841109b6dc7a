import { deferred } from '../../testing/async.js';
import {
  deep,
  deepAll,
  elementContract,
  expect,
  fixture,
  settle,
  sleep,
  stubFetch,
  textOf,
  until,
} from '../../testing/index.js';
import '../action/index.js';
import '../text/index.js';

elementContract({
  tags: ['g-data'],
  load: () => import('./index.js'),
  markup: '<g-data id="stats"></g-data><g-text bind="stats.value.orders"></g-text>',
  async works({ $ }) {
    const orders = Math.floor(Math.random() * 1000);
    stubFetch(() => Response.json({ orders }));
    $('g-data').src = '/stats';
    await $('g-data').reload();
    await until(() => textOf($('g-text')) === `${orders}`);
  },
});

const down = () => Response.json({ detail: 'Closed for today' }, { status: 503 });

describe('g-data', () => {
  it('never holds the answer of another address, however late that comes', async () => {
    const answers = { a: deferred(), b: deferred(), c: deferred() };
    const requests = stubFetch(({ url }) => answers[url.at(-1)].then(() => Response.json(url.at(-1))));
    const { $ } = await fixture('<g-data src="/x/a"></g-data>');
    const { state } = $('g-data');
    answers.a.resolve();
    await until(() => state.value === 'a');
    $('g-data').src = '/x/b';
    await until(() => requests.length === 2);
    expect({ ...state }).to.deep.equal({ value: null, loading: true, error: null });
    $('g-data').src = '/x/c';
    answers.c.resolve();
    await until(() => state.value === 'c');
    answers.b.resolve();
    await settle();
    expect(state.value).to.equal('c');
  });

  it('keeps its value when a reload fails, and asks the server itself', async () => {
    const requests = stubFetch(() => (requests.length === 1 ? Response.json(1) : down()));
    const { $ } = await fixture(
      '<g-data id="d" src="/x"></g-data><g-action name="again" command="reload" commandfor="d"></g-action>',
    );
    await until(() => $('g-data').state.value);
    expect((await $('g-action').execute()).status).to.equal('failed');
    await until(() => deep('g-toast'));
    await settle();
    expect([$('g-data').state.value, requests[1].cache, deepAll('g-toast').length]).to.deep.equal([1, 'no-cache', 1]);
  });

  it('gives a toast only for a failure that nothing reads', async () => {
    stubFetch(({ url }) => (url.endsWith('/read') ? down() : new Response('', { status: 404 })));
    const { $ } = await fixture('<g-data id="d" src="/read"></g-data><g-text bind="d.error"></g-text>');
    await until(() => textOf($('g-text')).includes('Closed for today'));
    await fixture('<g-data src="/unread"></g-data>');
    await until(() => deep('g-toast'));
    await settle();
    expect(deepAll('g-toast').map(({ textContent }) => textContent)).to.deep.equal(['The server answered 404.']);
  });

  it('refreshes while it is in sight, and catches up afterwards', async () => {
    const requests = stubFetch(() => Response.json(requests.length));
    const { $ } = await fixture('<section><g-data src="/x" refresh="0.02"></g-data></section>');
    await until(() => $('g-data').state.value >= 3);
    $('section').hidden = true;
    await until(() => !$('g-data').state.loading);
    const count = requests.length;
    await sleep(150);
    expect(requests).to.have.length(count);
    $('section').hidden = false;
    await until(() => requests.length > count);
  });
});
