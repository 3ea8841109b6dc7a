import { z } from 'zod';
import { actions } from '../../actions/index.js';
import { loadMessages } from '../../core/i18n/messages.js';
import { deferred } from '../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  deepAll,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  isChromium,
  press,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import { optionNamed } from '../../testing/options.js';

const TEXT = { type: 'string' };
const WHOLE = { type: 'integer' };
const object = (properties, required = [], rest = {}) => ({ type: 'object', properties, required, ...rest });
const FIELDS = '<g-schema-fields></g-schema-fields>';

elementContract({
  tags: ['g-schema-fields'],
  load: () =>
    Promise.all([
      import('./index.js'),
      import('../action/index.js'),
      import('../dialog/index.js'),
      import('../wizard/index.js'),
    ]),
  markup: `<g-form>${FIELDS}</g-form>`,
  // It starts and ends with no schema, since the fields are children that it adds.
  async works({ $ }) {
    $('g-form').value = null;
    $('g-schema-fields').schema = object({ name: TEXT, age: WHOLE });
    await click(await until(() => deep('input', $('g-schema-fields'))));
    await type('Ada');
    expect((await $('g-form').submit()).value).to.deep.equal({ name: 'Ada' });
    $('g-schema-fields').schema = null;
    await settle();
  },
});

async function mount(schema, { record, markup = FIELDS, attributes = '', around = '' } = {}) {
  const page = await fixture(`${around}<g-form ${attributes}>${markup}</g-form>`);
  const form = page.$('g-form');
  if (record) form.value = record;
  for (const element of page.$$('g-schema-fields')) if (schema) element.schema = schema;
  await Promise.all(page.$$('g-schema-fields').map(({ updateComplete }) => updateComplete));
  await settle();
  const field = (label) => page.$$('[label]').findLast((element) => element.label === label);
  return {
    page,
    form,
    field,
    labels: () => page.$$('g-form [label]').map(({ label }) => label),
    /** The value that is submitted, or else the messages that show, each after the label of its element. */
    async submit() {
      const { status, value } = await form.submit();
      await settle();
      const shown = deepAll('[part~=message]', page);
      return status === 'done'
        ? value
        : shown.map((item) => `${item.getRootNode().host.label ?? 'form'}: ${textOf(item)}`);
    },
    async fill(label, text) {
      field(label).focus();
      deep('input, textarea', field(label)).select();
      await (text ? type(text) : press('Backspace'));
    },
    async choose(label, option) {
      await click(deep('#control', field(label)));
      await click(await optionNamed(field(label), option));
      await settle();
    },
  };
}

const addRow = async (list) => {
  await click(list.shadowRoot.querySelector('.add'));
  await settle();
};

describe('g-schema-fields', () => {
  it('keeps the line breaks of a loaded text through an edit', async () => {
    const schema = object({ name: TEXT, home: object({ way: TEXT }) });
    const { form, field, submit } = await mount(schema, { record: { name: 'Ada', home: { way: 'Left\nRight' } } });
    const append = async (label) => {
      field(label).focus();
      field(label).setSelectionRange(99, 99);
      await type('!');
    };
    expect(field('Name').localName).to.equal('g-text-field');
    await append('Way');
    expect(await submit()).to.deep.equal({ name: 'Ada', home: { way: 'Left\nRight!' } });
    form.value = { name: 'Ada\nKing' };
    await settle();
    await append('Name');
    expect(await submit()).to.deep.equal({ name: 'Ada\nKing!' });
  });

  it('leaves out what is optional and empty, and sends defaults and constants', async () => {
    const properties = {
      name: TEXT,
      nick: TEXT,
      age: WHOLE,
      active: { type: 'boolean' },
      tags: { type: 'array', items: TEXT },
      address: object({ city: TEXT }),
      size: { enum: [1, 2], default: 2 },
      days: { type: 'array', items: { enum: [1, 2, 3] }, default: [1, 3] },
      version: { const: 3 },
      note: { type: ['string', 'null'] },
    };
    const { submit, fill } = await mount(object(properties, ['name', 'version', 'note']));
    expect(await submit()).to.deep.equal(['Name: Name is required.']);
    await fill('Name', 'Ada');
    expect(await submit()).to.deep.equal({ name: 'Ada', size: 2, days: [1, 3], version: 3, note: null });
  });

  it('checks a field when it is left, in the language of the page', async () => {
    await loadMessages('de');
    const schema = object({ name: TEXT, price: { type: 'number', exclusiveMinimum: 0, title: 'Preis' } }, ['name']);
    const { field, fill } = await mount(schema, { attributes: 'lang="de"' });
    await fill('Preis', '0');
    await press('Shift+Tab');
    await until(() => textOf(field('Preis')).includes('Preis muss größer als 0 sein.'));
  });

  it('makes no field that the page has written, and holds that to the schema too', async () => {
    const schema = object({ name: { ...TEXT, minLength: 3 }, age: WHOLE, home: object({ city: TEXT, zip: TEXT }) });
    const own = (name) => `<g-text-field name="${name}" label="My ${name}"></g-text-field>`;
    const { labels, fill, submit } = await mount(schema, { markup: own('name') + FIELDS + own('home.zip') });
    expect(labels()).to.deep.equal(['My name', 'Age', 'Home', 'City', 'My home.zip']);
    expect(await submit()).to.deep.equal({});
    await fill('My name', 'A');
    expect(await submit()).to.deep.equal(['My name: My name must have at least 3 characters.']);
    await fill('My name', 'Ada');
    await fill('My home.zip', '12');
    expect(await submit()).to.deep.equal({ name: 'Ada', home: { zip: '12' } });
  });

  it('shares out the properties among several, by only and except', async () => {
    const markup = '<g-schema-fields except="id"></g-schema-fields><g-schema-fields only="c a"></g-schema-fields>';
    const { labels, submit, page } = await mount(object({ id: WHOLE, a: TEXT, b: TEXT, c: TEXT }, ['id']), { markup });
    expect(labels()).to.deep.equal(['B', 'C', 'A']);
    expect(await submit()).to.deep.equal({});
    page.$('[only]').only = ['c', 'aa'];
    await expectErrors(/Unknown property "aa"/);
    expect(labels()).to.deep.equal(['A', 'B', 'C']);
  });

  it('keeps the texts of a schema as text', async () => {
    const title = '<img src=x> {a.b}';
    const { page } = await mount(object({ a: { enum: [title], title, description: title } }));
    expect(deep('img', page)).to.equal(undefined);
    expect(textOf(deep('[part=hint]:not([hidden])', page))).to.equal(title);
  });

  it('edits what has no field of its own as JSON', async () => {
    const { fill, submit } = await mount(object({ point: { type: 'array', prefixItems: [WHOLE, WHOLE] } }));
    await fill('Point', '[1,');
    expect(await submit()).to.deep.equal(['Point: Point is not valid JSON.']);
    await fill('Point', '[1, "2"]');
    expect(await submit()).to.deep.equal(['Point: Point is not valid.']);
    await fill('Point', '[1, 2]');
    expect(await submit()).to.deep.equal({ point: [1, 2] });
  });

  it('edits a map as rows, whose names differ', async () => {
    const schema = object({ stock: { type: 'object', additionalProperties: WHOLE } });
    const { field, fill, submit } = await mount(schema, { record: { stock: { 'a.b': 1 } } });
    await addRow(field('Stock'));
    await type('a.b');
    await fill('Value', '2');
    expect(await submit()).to.deep.equal(['Stock: Stock has the same entry twice.']);
    await fill('Name', 'c');
    expect(await submit()).to.deep.equal({ stock: { 'a.b': 1, c: 2 } });
  });

  it('unfolds a recursive schema only as far as the user asks', async () => {
    const schema = object({ name: TEXT, boss: { $ref: '#' }, staff: { type: 'array', items: { $ref: '#' } } }, [
      'name',
    ]);
    const { labels, field, fill, submit, page } = await mount(schema, { record: { name: 'A' } });
    expect(labels()).to.deep.equal(['Name', 'Boss', 'Staff']);
    await click(deep('input', field('Boss')));
    expect(await submit()).to.deep.equal(['Name: Name is required.']);
    await fill('Name', 'B');
    await addRow(field('Staff'));
    await type('C');
    expect(await submit()).to.deep.equal({ name: 'A', boss: { name: 'B' }, staff: [{ name: 'C' }] });
    if (isChromium) await expectAccessible(page);
    await click(deep('input', page.$('g-checkbox')));
    expect(await submit()).to.deep.equal({ name: 'A', staff: [{ name: 'C' }] });
  });

  it('shows and requires fields by conditions, and keeps what a hidden one holds', async () => {
    const schema = object({ ship: { type: 'boolean' }, card: TEXT, code: TEXT }, [], {
      dependentRequired: { card: ['code'] },
      if: { properties: { ship: { const: true } } },
      then: { properties: { city: TEXT }, required: ['city'] },
    });
    const { form, field, fill, submit } = await mount(schema);
    const toggle = () => click(deep('input', field('Ship')));
    await fill('Card', '4');
    await toggle();
    expect(await submit()).to.deep.equal(['Code: Code is required.', 'City: City is required.']);
    await fill('Card', '');
    await fill('City', 'Rome');
    await toggle();
    expect(await submit()).to.deep.equal({ ship: false });
    await toggle();
    expect(await submit()).to.deep.equal({ ship: true, city: 'Rome' });
    await toggle();
    form.reset();
    await toggle();
    expect(field('City').value).to.equal('');
  });

  it('keeps what a server has sent against its own schema, until the user edits it', async () => {
    const schema = object({
      email: { ...TEXT, format: 'email' },
      age: WHOLE,
      home: object({ city: TEXT }),
      at: { ...TEXT, format: 'date-time' },
    });
    const record = { email: '', age: null, home: null, at: '2024-03-04T10:00:00' };
    const { fill, submit } = await mount(schema, { record });
    expect(await submit()).to.deep.equal(record);
    await fill('Email', 'ada');
    expect(await submit()).to.deep.equal(['Email: Enter an email address, such as name@example.org.']);
  });

  it('takes a Zod schema, with its own rules', async () => {
    z.config({ jitless: true });
    const schema = z
      .object({ name: z.string().trim(), age: z.int().min(18).optional() })
      .refine(({ name }) => name !== 'root', { message: 'Taken.', path: ['name'] });
    const { fill, submit } = await mount(schema);
    await fill('Name', 'root');
    expect(await submit()).to.deep.equal(['Name: Taken.']);
    await fill('Name', ' Ada ');
    expect(await submit()).to.deep.equal({ name: 'Ada' });
  });

  it('shows a read-only form as text', async () => {
    const schema = object({
      size: { oneOf: [{ const: 1, title: 'Small' }, { const: 2 }] },
      home: object({ city: TEXT }),
    });
    const { page } = await mount(schema, { record: { size: 1, home: { city: 'Rome' } }, attributes: 'readonly' });
    await until(() =>
      deepAll('#as-text', page)
        .map(textOf)
        .join()
        .match(/Small.*Rome/),
    );
  });

  it('checks a submit that comes right after the schema', async () => {
    const { page, submit } = await mount(null);
    page.$('g-schema-fields').schema = object({ name: TEXT }, ['name']);
    expect(await submit()).to.deep.equal(['Name: Name is required.']);
  });

  it('fills the steps of a wizard', async () => {
    const step = (name) => `<g-step label="Step ${name}"><g-schema-fields only="${name}"></g-schema-fields></g-step>`;
    const schema = object({ a: { ...TEXT, minLength: 2 }, b: TEXT }, ['a', 'b']);
    const { page, field, fill, submit } = await mount(schema, {
      markup: `<g-wizard>${step('a')}${step('b')}</g-wizard>`,
    });
    await fill('A', 'x');
    await click(deep('[part~=next]', page));
    await until(() => textOf(field('A')).includes('at least 2'));
    await fill('A', 'xy');
    await click(deep('[part~=next]', page));
    await until(() => field('B').checkVisibility());
    await fill('B', 'z');
    expect(await submit()).to.deep.equal({ a: 'xy', b: 'z' });
  });

  it('submits a second time what it did the first', async () => {
    const schema = object({
      nick: TEXT,
      home: object({ city: TEXT }),
      stock: { additionalProperties: WHOLE },
      note: TEXT,
      on: { type: 'boolean' },
    });
    for (const record of [undefined, { note: 'old' }]) {
      const { page, fill, submit } = await mount(schema, {
        record,
        around: '<g-action name="keep" label="Keep"></g-action>',
        attributes: 'action="keep"',
      });
      const sent = [];
      page.addEventListener('g-action', ({ detail }) => sent.push(detail.payload));
      await fill('Note', record ? '' : 'new');
      await submit();
      await submit();
      const expected = { note: record ? '' : 'new' };
      expect(sent).to.deep.equal([expected, expected]);
      page.remove();
    }
  });

  it('is a mistake in a row or a named fieldset', async () => {
    await mount(object({ a: TEXT }), { markup: `<g-fieldset name="part">${FIELDS}</g-fieldset>` });
    await expectErrors(/whole record/);
  });
});

const CARD = object({ method: { const: 'card' }, number: { ...TEXT, minLength: 4 } }, ['method', 'number']);
const BANK = object({ method: { const: 'bank' }, iban: TEXT, instant: { type: 'boolean' } }, [
  'method',
  'iban',
  'instant',
]);

describe('g-schema-fields, with variants', () => {
  it('reports only the chosen branch, and loses nothing by a switch', async () => {
    const record = { pay: { method: 'card', number: '1234', id: 7 } };
    const { form, fill, choose, submit, field, page } = await mount(object({ pay: { oneOf: [CARD, BANK] } }), {
      record,
    });
    await fill('Number', '12');
    await choose('Method', 'Bank');
    expect(await submit()).to.deep.equal(['Iban: Iban is required.']);
    if (isChromium) await expectAccessible(page);
    await fill('Iban', 'DE1');
    expect(form.form.submission.body('changed')).to.deep.equal({
      pay: { method: 'bank', iban: 'DE1', instant: false, id: 7 },
    });
    await choose('Method', 'Card');
    expect(await submit()).to.deep.equal(['Number: Number must have at least 4 characters.']);
    await choose('Method', 'Bank');
    expect(field('Iban').value).to.equal('DE1');

    form.reset();
    await settle();
    expect([textOf(deep('#control', field('Method'))), form.form.dirty]).to.deep.equal(['Card', false]);
    expect(await submit()).to.deep.equal(record);
    await choose('Method', 'Bank');
    expect([field('Iban').value, form.form.dirty]).to.deep.equal(['', true]);
  });

  it('chooses among the variants of the record itself', async () => {
    const schema = object({ amount: WHOLE, method: { enum: ['card', 'bank'] } }, ['amount'], { oneOf: [CARD, BANK] });
    const record = { id: 1, amount: 5, method: 'bank', iban: 'DE1', instant: true };
    const { form, labels, fill, choose } = await mount(schema, { record });
    expect(labels()).to.deep.equal(['Amount', 'Method', 'Iban', 'Instant']);
    await fill('Amount', '6');
    expect(form.form.submission.body('changed')).to.deep.equal({ amount: 6 });
    await choose('Method', 'Card');
    await fill('Number', '1234');
    expect(form.form.submission.body('changed')).to.deep.equal({ id: 1, amount: 6, method: 'card', number: '1234' });
  });

  it('restores a draft with its branch', async () => {
    const bank = object({ method: { const: 'bank' }, number: TEXT }, ['method']);
    const options = { record: { id: 1, pay: { method: 'card', number: '1234' } }, attributes: 'draft="payment"' };
    const open = () => mount(object({ pay: { oneOf: [CARD, bank] } }), options);
    afterTest(() => localStorage.clear());
    const first = await open();
    await first.choose('Method', 'Bank');
    await first.fill('Number', '99');
    await until(() => JSON.stringify(localStorage).includes('\\"99'));
    first.page.remove();
    const { page, submit } = await open();
    await click(await until(() => deepAll('button', page).find((button) => textOf(button) === 'Restore')));

    expect(await submit()).to.deep.equal({ id: 1, pay: { method: 'bank', number: '99' } });
  });

  it('chooses among plain types, and asks for a choice that is required', async () => {
    const { fill, choose, submit } = await mount(object({ code: { type: ['string', 'integer'] } }, ['code']));
    expect(await submit()).to.deep.equal(['Type: Type is required.']);
    await choose('Type', 'Number');
    await fill('Number', '7');
    expect(await submit()).to.deep.equal({ code: 7 });
  });
});

describe('g-schema-fields, with a server', () => {
  const PERSON = object(
    {
      id: { ...WHOLE, readOnly: true },
      password: { ...TEXT, writeOnly: true },
      nick: TEXT,
      email: { ...TEXT, format: 'email' },
      'size[cm]': WHOLE,
      pets: { type: 'array', items: object({ name: TEXT }) },
    },
    ['id', 'password'],
  );
  const ADA = { id: 1, nick: 'A', email: 'a@example.org', 'size[cm]': 170, pets: [{ name: 'Rex' }], other: true };
  const SAVE = '<g-action name="save" label="Save" request="POST /people" update-request="PATCH /people/1"></g-action>';
  let documents = 0;

  /** Documents are kept, so each test has one of its own. */
  function serve({ document = () => ({ schemas: { Person: PERSON } }), write = () => Response.json(ADA) } = {}) {
    const [reads, bodies] = [[], []];
    stubFetch(async (request) => {
      const { url, method } = request;
      if (method !== 'GET') return (bodies.push(await request.json()), write());
      if (!url.includes('/doc')) return Response.json(ADA);
      reads.push(url);
      const answer = await document();
      return answer instanceof Response ? answer : Response.json(answer);
    });
    const element = (rest = '') => `<g-schema-fields src="/doc${documents}#/schemas/Person" ${rest}></g-schema-fields>`;
    documents++;
    return { reads, bodies, element };
  }

  it('fetches a document once, and creates a record with no read-only field', async () => {
    const { reads, bodies, element } = serve();
    const markup = element('only="nick"') + element();
    const { field, fill, submit } = await mount(null, { markup, attributes: 'action="save"', around: SAVE });
    expect([reads.length, field('Id')]).to.deep.equal([1, undefined]);
    expect(await submit()).to.deep.equal(['Password: Password is required.']);
    await fill('Password', 'secret');
    await submit();
    expect(bodies).to.deep.equal([{ password: 'secret' }]);
    expect([field('Id').value, field('Id').readOnly]).to.deep.equal(['1', true]);
  });

  it('patches what has changed, also what was cleared', async () => {
    const { bodies, element } = serve();
    const { fill, submit } = await mount(null, {
      markup: element(),
      attributes: 'action="save" src="/people/1"',
      around: SAVE,
    });
    await fill('Nick', '');
    await fill('Email', '');
    await fill('Size[cm]', '171');
    await submit();
    expect(bodies).to.deep.equal([{ nick: '', email: '', 'size[cm]': 171 }]);
  });

  it('puts the errors of the server on its fields', async () => {
    const errors = { 'size[cm]': ['Too tall.'], pets: [{ name: ['Taken.'] }] };
    const { element } = serve({ write: () => Response.json(errors, { status: 400 }) });
    const { fill, submit } = await mount(null, {
      markup: element(),
      attributes: 'action="save" src="/people/1"',
      around: SAVE,
    });
    await fill('Nick', 'B');
    expect(await submit()).to.deep.equal(['Size[cm]: Too tall.', 'Name: Taken.']);
  });

  it('holds a submit until the schema is there', async () => {
    const document = deferred();
    const { bodies, element } = serve({ document: () => document });
    const page = await fixture(`${SAVE}<g-form action="save">${element()}</g-form>`);
    const submitted = page.$('g-form').submit();
    await settle();
    document.resolve({ schemas: { Person: PERSON } });
    expect([(await submitted).status, bodies]).to.deep.equal(['blocked', []]);
    await settle();
    expect(textOf(page.$('g-password-field'))).to.include('Password is required.');
  });

  it('refuses a submit while the schema has failed, and offers Retry', async () => {
    const answers = [new Response('', { status: 500 }), { schemas: { Person: PERSON } }];
    const { page, form, field } = await mount(null, { markup: serve({ document: () => answers.shift() }).element() });
    expect((await form.submit()).status).to.equal('blocked');
    await press('Enter');
    await until(() => field('Nick'));
    expect(deep('[part=error]', page)).to.equal(undefined);
  });

  it('does not follow a reference to another document', async () => {
    const { reads, element } = serve({ document: () => ({ schemas: { Person: { $ref: '/doc-other' } } }) });
    const { page } = await mount(null, { markup: element() });
    await expectErrors(/another document/);
    expect([reads.length, textOf(deep('[part=error]', page)).includes('another document')]).to.deep.equal([1, true]);
  });

  it('starts afresh at each opening of a dialog', async () => {
    const page = await fixture(`
      <g-action name="open" label="Open" command="show-modal" commandfor="editor"></g-action>
      <g-dialog id="editor" label="Payment"><g-form>${FIELDS}</g-form></g-dialog>`);
    page.$('g-schema-fields').schema = object({ pay: { oneOf: [CARD, BANK] } });
    await page.$('g-schema-fields').updateComplete;
    for (const pay of [
      { method: 'card', number: '1234' },
      { method: 'bank', iban: 'DE1', instant: true },
    ]) {
      await actions.get('open').execute({ pay });
      await settle();
      expect(page.$('g-text-field').value).to.equal(pay.number ?? pay.iban);
      expect((await page.$('g-form').submit()).value).to.deep.equal({ pay });
      await until(() => !page.$('g-dialog').open);
    }
  });
});
