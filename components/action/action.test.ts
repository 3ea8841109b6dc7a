import { actions } from '../../actions/index.js';
import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  elementContract,
  expect,
  expectErrors,
  fixture,
  parse,
  record,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import '../button/index.js';

const toastText = async () => textOf(await until(() => deep('[role=alert]')));

elementContract({
  tags: ['g-action'],
  load: () => import('./index.js'),
  markup: `<g-button action="greet"></g-button><input id="who" aria-label="Name" value="Ada">
    <g-action name="greet" label="Greet" payload="who.value" enabled-when="who.value != ''"></g-action>`,
  async works({ $ }) {
    const runs = record($('g-action'), 'g-action');
    await click($('g-button'));
    expect(textOf($('g-button'))).to.equal('Greet');
    expect(runs.map(({ detail }) => [detail.name, detail.payload])).to.deep.equal([['greet', 'Ada']]);
  },
});

describe('g-action', () => {
  it('declares its action at once, and for as long as it is connected', async () => {
    const container = await fixture('');
    container.append(parse(`<g-action name="a" label="A" groups="x, y"></g-action>`));
    expect([actions.get('a').label, actions.get('a').groups]).to.deep.equal(['A', ['x', 'y']]);
    container.$('g-action').name = 'b';
    await settle();
    expect(actions.names).to.deep.equal(['b']);
    container.replaceChildren();
    expect(actions.names).to.deep.equal([]);
  });

  it('comes back when a later namesake leaves', async () => {
    const { $$ } = await fixture(
      `<g-action name="a" label="First"></g-action><g-action name="a" label="Second"></g-action>`,
    );
    expect(actions.get('a').label).to.equal('Second');
    $$('g-action')[1].remove();
    await settle();
    expect(actions.get('a').label).to.equal('First');
  });

  it('keeps what the user toggled through a move and a change of label', async () => {
    const container = await fixture(`<g-action name="bold" toggle></g-action>`);
    const element = container.$('g-action');
    await element.execute();
    container.prepend(element);
    element.label = 'Bold';
    await settle();
    expect(actions.get('bold').checked).to.equal(true);
  });

  it('follows its conditions as the user types, and elements that come later', async () => {
    const container = await fixture(`<g-action name="a" enabled-when="text.value.length > 1" disabled-reason="Too short"
      visible-when="!hide.checked" checked-when="text.value == 'on'"></g-action><input id="hide" type="checkbox">`);
    const action = actions.get('a');
    expect(action).to.include({ enabled: false, disabledReason: 'Too short', visible: true, checked: false });
    container.append(parse(`<input id="text" value="o">`));
    await settle();
    container.$('#text').focus();
    container.$('#text').setSelectionRange(1, 1);
    await type('n');
    await click(container.$('#hide'));
    expect(action).to.include({ enabled: true, disabledReason: '', visible: false, checked: true });
  });

  it('looks ids up in its own root first, then outwards, and sees no DOM', async () => {
    const { $ } = await fixture(`<input id="a" value="outer"><input id="b" value="far"><div></div>`);
    const root = $('div').attachShadow({ mode: 'open' });
    root.append(
      parse(
        `<input id="a" value="inner"><g-action name="x" payload="a.value + b.value + (a['form'] ?? a['id'] ?? '')"></g-action>`,
      ),
    );
    const runs = record(document, 'g-action');
    await actions.execute('x');
    expect(runs[0].detail.payload).to.equal('innerfar');
  });

  it('lets a listener be the handler, and publishes its state', async () => {
    const { $ } = await fixture(
      `<g-action id="job" name="a"></g-action><g-action name="b" enabled-when="!job.running"></g-action>`,
    );
    const work = deferred();
    $('g-action').addEventListener('g-action', ({ detail }) => detail.waitUntil(work));
    const result = actions.execute('a');
    expect(actions.get('b').enabled).to.equal(false);
    work.resolve(42);
    expect(await result).to.deep.equal({ status: 'done', value: 42 });
    expect(actions.get('b').enabled).to.equal(true);
  });
});

describe('g-action request', () => {
  it('sends the payload with the token, then runs what follows', async () => {
    const requests = stubFetch(() => Response.json({ id: 1 }));
    const { runs } = testAction({ name: 'reload' });
    await fixture(`<meta name="csrf-token" content="secret"><input id="key" value="a/b c">
      <g-action name="save" request="PUT /api/{key.value}?v={payload.v}" then="reload"></g-action>`);
    expect(await actions.execute('save', { v: 2 })).to.deep.equal({ status: 'done', value: { id: 1 } });
    const [request] = requests;
    expect([request.method, request.url]).to.deep.equal(['PUT', `${origin}/api/a%2Fb%20c?v=2`]);
    expect([request.headers.get('X-CSRF-Token'), await request.json(), runs.length]).to.deep.equal([
      'secret',
      { v: 2 },
      1,
    ]);
  });

  it('names the cause of a failure in a toast, unless the event is cancelled', async () => {
    stubFetch(() => Response.json({ detail: 'The ledger is closed.' }, { status: 409 }));
    const { runs } = testAction({ name: 'reload' });
    const { $ } = await fixture(`<g-action name="save" label="Save" request="POST /api" then="reload"></g-action>`);
    $('g-action').addEventListener('g-action-error', (event) => event.preventDefault(), { once: true });
    await actions.execute('save');
    await settle();
    expect(deep('g-toast')).to.equal(undefined);
    expect((await actions.execute('save')).status).to.equal('failed');
    expect(await toastText()).to.equal('“Save” failed The ledger is closed. (409)');
    expect(runs).to.have.length(0);
  });

  it('is blocked, and says so, when a value is missing', async () => {
    const requests = stubFetch(() => new Response());
    await fixture(`<g-action name="remove" request="DELETE /api/{payload.id}"></g-action>`);
    expect((await actions.execute('remove', {})).status).to.equal('blocked');
    expect(await toastText()).to.include('{payload.id} has no value.');
    expect(requests).to.have.length(0);
  });
});

describe('g-action command and href', () => {
  it('carries out native commands, and hands custom ones to the page', async () => {
    const { $ } = await fixture(`<dialog id="d"></dialog>
      <g-action name="open" command="show-modal" commandfor="d"></g-action>
      <g-action name="close" command="close" commandfor="d"></g-action>
      <g-action name="spin" command="--spin" commandfor="d"></g-action>`);
    const events = record($('dialog'), 'command');
    await actions.execute('open');
    expect($('dialog').matches(':modal')).to.equal(true);
    await actions.execute('close');
    await actions.execute('spin');
    expect([$('dialog').open, ...events.map(({ command }) => command)]).to.deep.equal([
      false,
      'show-modal',
      'close',
      '--spin',
    ]);
  });

  it('navigates, with values encoded', async () => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    await fixture(`<g-action name="go" href="#item-{payload}"></g-action>`);
    await actions.execute('go', 'a b');
    expect(location.hash).to.equal('#item-a%20b');
  });
});

describe('g-action mistakes', () => {
  for (const [attributes, message] of [
    [`enabled-when="a.b = 1"`, /Bad expression "a.b = 1".*Compare with ==/],
    [`payload="alert(1)"`, 'Calls are not allowed'],
    [`request="PSOT /api"`, 'Did you mean "POST"?'],
    [`request="/api"`, 'write a method and a URL'],
    [`request="GET /api/{id"`, 'a brace has no partner'],
    [`request="GET /api" href="/"`, 'Use only one of'],
    [`request="GET /api" timeout="soon"`, 'number of milliseconds'],
    [`href="javascript:alert(1)"`, '"javascript:" addresses are refused'],
    [`command="close"`, 'go together'],
    [`concurrency="que"`, 'Did you mean "queue"?'],
  ]) {
    it(`reports ${attributes} once, and disables only that action`, async () => {
      await fixture(`<g-action name="bad" label="Bad" ${attributes}></g-action><g-action name="good"></g-action>`);
      await expectErrors(message);
      expect(actions.get('bad')).to.include({ label: 'Bad', enabled: false });
      expect(actions.get('good').enabled).to.equal(true);
    });
  }

  it('reports names that stay unknown, with the nearest one', async () => {
    await fixture(`<input id="name"><dialog id="d"></dialog>
      <g-action name="a" enabled-when="nmae.value"></g-action><g-action name="b" enabled-when="name.valeu"></g-action>
      <g-action name="open" command="show-modl" commandfor="d"></g-action><g-action name="c" then="opne"></g-action>`);
    expect([actions.get('a').enabled, actions.get('b').enabled]).to.deep.equal([false, false]);
    await expectErrors(
      'Did you mean "show-modal"?',
      'Did you mean "open"?',
      'Did you mean "name"?',
      'Did you mean "value"?',
    );
  });

  it('reports a missing name', async () => {
    await fixture(`<g-action label="Nameless"></g-action>`);
    await expectErrors('An action needs a name');
  });
});
