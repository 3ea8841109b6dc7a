import {
  afterTest,
  click,
  deep,
  elementContract,
  expect,
  expectErrors,
  fixture,
  press,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import '../action/index.js';
import '../button/index.js';
import '../data/index.js';
import '../dialog/index.js';
import '../form/index.js';
import '../text-field/index.js';

elementContract({
  tags: ['g-api'],
  load: () => import('./index.js'),
  markup: `<g-action name="ping" request="POST /api/ping"></g-action><g-api base="/api/" authorization="Token 1"></g-api>`,
  async works({ $ }) {
    const requests = stubFetch(() => Response.json({}));
    await $('g-action').execute();
    expect(requests[0].headers.get('Authorization')).to.equal('Token 1');
  },
});

const action = (request, name = 'send') => `<g-action name="${name}" request="${request}"></g-action>`;

function setCookie(name, value) {
  document.cookie = `${name}=${value}; path=/`;
  afterTest(() => (document.cookie = `${name}=; path=/; max-age=0`));
}

/** The headers that a request gets beside its usual ones. */
async function headersOf(markup, request = 'POST /api/a') {
  const requests = stubFetch(() => Response.json({}));
  const { $ } = await fixture(action(request) + markup);
  await $('g-action').execute();
  return Object.fromEntries([...requests[0].headers].filter(([name]) => name !== 'accept'));
}

describe('g-api', () => {
  it('applies to an element that stands before it, and no longer once it has left', async () => {
    const requests = stubFetch(() => Response.json({}));
    const { $ } = await fixture('<g-data src="/api/a"></g-data><g-api base="/api" authorization="Token 1"></g-api>');
    await until(() => $('g-data').state.value);
    $('g-api').headers = async () => ({ 'X-Tenant': 'north' });
    await $('g-data').reload();
    $('g-api').remove();
    await $('g-data').reload();
    const sent = requests.map(({ headers }) => [headers.get('Authorization'), headers.get('X-Tenant')]);
    expect(sent).to.deep.equal([
      ['Token 1', null],
      ['Token 1', 'north'],
      [null, null],
    ]);
  });

  it('sends nothing under its base after a mistake', async () => {
    const requests = stubFetch(() => Response.json({}));
    const { $ } = await fixture('<g-api base="/api" dialect="djngo"></g-api><g-data id="d" src="/api/a"></g-data>');
    await expectErrors('Did you mean "django"?');
    expect(await until(() => $('g-data').state.error)).to.include('has a wrong attribute');
    expect(requests).to.deep.equal([]);
  });

  it('reports a missing base and an unknown action', async () => {
    await fixture('<g-api></g-api><g-api base="/" sign-in-action="nothing"></g-api>');
    await expectErrors('"base" must be an address', 'Unknown action "nothing"');
  });
});

describe('the CSRF token', () => {
  const DJANGO = '<g-api base="/api/" dialect="django"></g-api>';
  const PLAIN = '<g-api base="/api/"></g-api>';

  for (const [name, markup, cookie, expected] of [
    ['Django’s cookie', DJANGO, ['csrftoken', 't'], { 'x-csrftoken': 't' }],
    [
      'Django’s input',
      `${DJANGO}<input type="hidden" name="csrfmiddlewaretoken" value="t">`,
      null,
      { 'x-csrftoken': 't' },
    ],
    ['Sanctum’s cookie', PLAIN, ['XSRF-TOKEN', 't%3D'], { 'x-xsrf-token': 't=' }],
    ['the meta tag', `${PLAIN}<meta name="csrf-token" content="t">`, null, { 'x-csrf-token': 't' }],
    [
      'ASP.NET’s input',
      `${PLAIN}<input type="hidden" name="__RequestVerificationToken" value="t">`,
      null,
      { requestverificationtoken: 't' },
    ],
    [
      'a named cookie',
      '<g-api base="/api/" csrf-cookie="guard" csrf-header="X-Guard"></g-api>',
      ['guard', 't'],
      { 'x-guard': 't' },
    ],
  ]) {
    it(`comes from ${name}`, async () => {
      if (cookie) setCookie(...cookie);
      expect(await headersOf(markup)).to.deep.equal(expected);
    });
  }

  for (const [name, markup, request] of [
    ['a read', DJANGO, 'GET /api/a'],
    ['an address outside the base', DJANGO, 'POST /apix'],
    ['a page with no g-api', '', 'POST /api/a'],
    ['another origin', '<g-api base="https://api.invalid/" dialect="django"></g-api>', 'POST https://api.invalid/a'],
  ]) {
    it(`is not sent for ${name}`, async () => {
      for (const cookie of ['csrftoken', 'XSRF-TOKEN']) setCookie(cookie, 't');
      expect(await headersOf(markup, request)).to.deep.equal({});
    });
  }
});

describe('an expired sign-in', () => {
  it('opens the dialog once, loses nothing, and reads again with the new token', async () => {
    let valid = 'first';
    const requests = stubFetch(({ url, headers }) => {
      if (url.endsWith('/token')) return Response.json({ token: valid });
      return headers.get('Authorization') === `Bearer ${valid}`
        ? Response.json({ n: 1 })
        : Response.json({ detail: 'Expired.' }, { status: 401 });
    });
    const { $, $$ } = await fixture(`
      <g-api base="/api/" authorization="Bearer {login.result.token}" sign-in-action="ask"></g-api>
      <g-action name="ask" command="show-modal" commandfor="gate"></g-action>
      <g-action id="login" name="login" request="POST /api/token"></g-action>
      ${action('POST /api/notes', 'save')}
      <g-data src="/api/a"></g-data><g-data src="/api/b"></g-data>
      <g-form id="note" action="save"><g-text-field name="text" label="Text"></g-text-field></g-form>
      <g-dialog id="gate" label="Sign in"><g-form action="login"><g-text-field name="user" label="User"></g-text-field></g-form></g-dialog>`);
    const signIn = async () => {
      await until(() => $('#gate').open);
      await click(deep('input', $('#gate')));
      await press('Enter');
      await until(() => !$('#gate').open);
    };
    await signIn();
    await until(() => $$('g-data').every(({ state }) => state.value));
    expect(requests[0].headers.has('Authorization')).to.equal(false);
    expect(requests).to.have.length(5);

    valid = 'second';
    await click(deep('input', $('#note')));
    await type('Call back');
    await press('Enter');
    expect(textOf(await until(() => deep('g-toast')))).to.include('Expired.');
    await signIn();
    await settle();
    expect($('#note').state).to.deep.include({ dirty: true, value: { text: 'Call back' } });
    expect((await $('#note').submit()).status).to.equal('done');
  });
});
