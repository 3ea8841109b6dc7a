import { Form } from '../../forms/index.js';
import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import {
  click,
  deep,
  doubleClick,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  press,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';

elementContract({
  tags: ['g-form'],
  // The form comes last, so its fields have to find it afterwards.
  async load() {
    await Promise.all([
      import('../text-field/index.js'),
      import('../number-field/index.js'),
      import('../checkbox/index.js'),
    ]);
    await Promise.all([import('../button/index.js'), import('../action/index.js')]);
    await import('./index.js');
  },
  markup: `<g-form><g-text-field name="name" label="Name" required></g-text-field><g-button>Save</g-button></g-form>`,
  prepare: ({ $ }) => ($('g-form').value = { id: 7, name: 'Ada' }),
  async works({ $ }) {
    $('g-text-field').focus();
    await press('End', 'm');
    expect($('g-form').value).to.deep.equal({ id: 7, name: 'Adam' });
    $('g-form').reset();
  },
});

const FIELDS = `
  <g-text-field name="name" label="Name" required></g-text-field>
  <g-number-field name="pay.salary" label="Salary" min="0"></g-number-field>
  <g-checkbox name="active" checked>Active</g-checkbox>`;

async function screen(before = '', inside = '<g-button action="save"></g-button>') {
  const page = await fixture(`${before}<g-form id="person" action="save">${FIELDS}${inside}</g-form>`);
  return { ...page, page, form: page.$('g-form'), name: page.$('[name=name]'), salary: page.$('g-number-field') };
}

const POST = `<g-action name="save" label="Save" request="POST /api/people" enabled-when="person.dirty"></g-action>`;
const hasFocus = (field) => focusedElement() === deep('input', field);

async function enter(field, text) {
  field.focus();
  await press('End');
  await type(text);
}

describe('g-form with an action', () => {
  it('validates, posts its typed model, and is then clean', async () => {
    const requests = stubFetch(() => Response.json({}));
    const { $, form, name, salary } = await screen(POST);
    expect($('g-button').matches(':state(disabled)')).to.equal(true);
    await enter(salary, '1,234.5');
    await click($('g-button'));
    expect([requests.length, hasFocus(name), textOf(name)]).to.deep.equal([0, true, 'Name Name is required.']);
    await type('Ada');
    await press('Enter');
    await until(() => !form.state.dirty);
    expect(await Promise.all(requests.map((request) => request.json()))).to.deep.equal([
      { name: 'Ada', pay: { salary: 1234.5 }, active: true },
    ]);
    expect(name.value).to.equal('Ada');
  });

  it('holds one submit until an async check has settled', async () => {
    const action = testAction({ name: 'save', concurrency: 'parallel' });
    const { $, name } = await screen();
    const answer = deferred();
    name.validators = [() => answer];
    await enter(name, 'Ada');
    await doubleClick($('g-button'));
    expect(action.runs).to.have.length(0);
    answer.resolve();
    await until(() => !action.running);
    expect(action.runs).to.have.length(1);
  });

  it('puts a 422 on its fields, and the rest in a toast', async () => {
    let errors = [{ pointer: '#/pay/salary', detail: 'Too high' }];
    stubFetch(() => Response.json({ errors }, { status: 422 }));
    const { form, name, salary } = await screen(POST);
    await enter(name, 'Ada');
    await press('Enter');
    await until(() => textOf(salary) === 'Salary Too high');
    expect([hasFocus(salary), form.state.dirty, !!deep('g-toast')]).to.deep.equal([true, true, false]);
    errors = { team: ['Is full'] };
    await press('Enter');
    await until(() => deep('g-toast') && textOf(deep('g-toast')).includes('team: Is full'));
    expect([textOf(salary), name.value]).to.deep.equal(['Salary', 'Ada']);
  });

  it('runs its action once on Enter, whatever else it holds', async () => {
    const other = testAction({ name: 'remove' });
    const save = testAction({ name: 'save' });
    for (const inside of ['<g-button action="remove"></g-button>', '<g-button>Go</g-button>', '<button>Go</button>']) {
      const { name, page } = await screen('', inside);
      await enter(name, 'A');
      await press('Enter');
      await until(() => save.runs.length);
      await settle();
      expect([save.runs.splice(0).length, other.runs.length], inside).to.deep.equal([1, 0]);
      page.remove();
    }
  });

  it('is chosen among several by the control that it holds', async () => {
    const action = testAction({ name: 'save' });
    const one = (value) =>
      `<g-form action="save"><g-text-field name="n" value="${value}"></g-text-field><g-button action="save"></g-button></g-form>`;
    const { $$ } = await fixture(one('a') + one('b'));
    await click($$('g-button')[1]);
    await $$('g-form')[0].submit();
    expect(action.runs.map(({ payload }) => payload.n)).to.deep.equal(['b', 'a']);
  });

  it('takes the commands load, reset and submit', async () => {
    const save = testAction({ name: 'save' });
    const commands = ['load', 'reset', 'submit'].map(
      (name) => `<g-action id="${name}" name="${name}" command="${name}" commandfor="person"></g-action>`,
    );
    const { $, form, name } = await screen(commands.join(''));
    const record = { id: 1, name: 'Ada', pay: { salary: '10.50' }, active: 0 };
    await $('#load').execute(record);
    await enter(name, 'm');
    await $('#reset').execute();
    expect(form.state.dirty).to.equal(false);
    await $('#submit').execute();
    expect(save.runs[0].payload).to.deep.equal(record);
    await $('#load').execute();
    expect(form.value).to.deep.equal({ name: '', pay: { salary: null }, active: true });
    expect((await $('#submit').execute()).status).to.equal('cancelled');
  });
});

describe('g-form', () => {
  it('renders only the field that is typed in', async () => {
    const { $$ } = await fixture(`<g-form>${FIELDS}</g-form>`);
    const [name, ...others] = $$('g-form > *');
    await $$('g-form')[0].validate();
    await settle();
    let renders = 0;
    for (const other of others) other.addController({ hostUpdated: () => renders++ });
    await enter(name, 'Ada');
    expect([name.value, renders]).to.deep.equal(['Ada', 0]);
  });

  it('keeps edits through a move, and loads a field that comes late', async () => {
    const { $ } = await fixture(`<g-form>${FIELDS}</g-form>`);
    $('g-form').value = { name: 'Ada', city: 'London' };
    await enter($('g-text-field'), 'm');
    const late = Object.assign(document.createElement('g-text-field'), { name: 'city' });
    $('g-form').append($('g-text-field'), late);
    expect([$('g-form').value.name, late.value]).to.deep.equal(['Adam', 'London']);
  });

  it('does not validate a field that is hidden', async () => {
    const { $ } = await fixture(`<g-form><g-checkbox id="firm" name="firm"></g-checkbox>
      <g-text-field name="vat" required visible-when="firm.checked"></g-text-field></g-form>`);
    expect(await $('g-form').validate()).to.equal(true);
    $('g-checkbox').checked = true;
    expect(await $('g-form').validate()).to.equal(false);
  });

  it('shows what a form validator holds against no field', async () => {
    const page = await fixture(`<g-form><g-text-field label="Name" name="name" value="Ada"></g-text-field></g-form>`);
    page.$('g-form').form = new Form({ validators: [({ name }) => `${name} is away`] });
    expect((await page.$('g-form').submit()).status).to.equal('blocked');
    await until(() => focusedElement()?.role === 'alert');
    expect(textOf(focusedElement())).to.equal('Ada is away');
    await expectAccessible(page);
  });

  it('reports a name that is repeated, or is no path', async () => {
    await fixture(
      `<g-form>${['a', 'a', 'b..c'].map((name) => `<g-checkbox name="${name}"></g-checkbox>`).join('')}</g-form>`,
    );
    await expectErrors('Bad path "b..c"', 'Several fields are named "a"');
  });
});

describe('g-form around a native form', () => {
  async function mount(attributes = '') {
    const page = await fixture(`<g-form ${attributes}><form action="/go">
      <g-text-field name="name" label="Name" required></g-text-field><g-button name="via" value="go">Go</g-button>
    </form></g-form>`);
    const sent = [];
    page.addEventListener('submit', (event) => {
      if (!event.defaultPrevented) sent.push(Object.fromEntries(new FormData(event.target, event.submitter)));
      event.preventDefault();
    });
    return { ...page, sent, name: page.$('g-text-field') };
  }

  it('validates, waits for async checks, and lets the browser submit once', async () => {
    const { $, name, sent } = await mount();
    expect($('g-button').offsetWidth).to.be.below(100);
    await click($('g-button'));
    expect([hasFocus(name), name.matches(':state(invalid)')]).to.deep.equal([true, true]);
    const answer = deferred();
    name.validators = [() => answer];
    await type('Ada');
    await press('Enter', 'Enter');
    expect(sent).to.deep.equal([]);
    answer.resolve();
    await until(() => sent.length);
    await settle();
    expect(sent).to.deep.equal([{ name: 'Ada', via: 'go' }]);
  });

  it('runs its action instead, if it has one', async () => {
    const action = testAction({ name: 'save' });
    const { name, sent } = await mount('action="save"');
    await enter(name, 'Ada');
    await press('Enter');
    await until(() => action.runs.length);
    expect([sent, action.runs.map(({ payload }) => payload)]).to.deep.equal([[], [{ name: 'Ada' }]]);
  });
});
