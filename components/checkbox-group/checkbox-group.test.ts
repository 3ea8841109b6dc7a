import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deepAll,
  elementContract,
  expect,
  expectErrors,
  fixture,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  until,
} from '../../testing/index.js';
import { AS_CHECKBOX, FRUIT } from '../../testing/options.js';
import '../form/index.js';

const boxes = (group) => deepAll('input', group);
const checkedOf = (group) => deepAll('label:has(:checked)', group).map(textOf).join();

elementContract({
  tags: ['g-checkbox-group'],
  load: () => import('./index.js'),
  markup: `<g-checkbox-group label="Fruit">${FRUIT}</g-checkbox-group>`,
  async works({ $ }) {
    const group = Object.assign($('g-checkbox-group'), { modelValue: ['c'] });
    await click(boxes(group)[0]);
    expect([group.modelValue, checkedOf(group)]).to.deep.equal([['a', 'c'], 'Apple,Cherry']);
  },
});

fieldContract({
  ...AS_CHECKBOX,
  tag: 'g-checkbox-group',
  control: 'input',
  edit: () => press('Space'),
  differs: { 'native label': 'A label checks one box, not a group.' },
});

describe('g-checkbox-group', () => {
  it('has a tab stop for each box, submits an entry for each value, and resets to its selected options', async () => {
    const options = FRUIT.replace('"b"', '"b" selected').replace('"c"', '"c" selected');
    const { $ } = await fixture(`<form><g-checkbox-group name="f" label="Fruit">${options}</g-checkbox-group></form>`);
    const changes = record($('form'), 'change');
    await press('Tab', 'Space', 'Tab', 'Tab', 'Space');
    expect([new FormData($('form')).getAll('f'), changes.length]).to.deep.equal([['a', 'b'], 2]);
    $('form').reset();
    await settle();
    expect(checkedOf($('g-checkbox-group'))).to.equal('Banana,Cherry');
  });

  it('loads its options, keeps numbers and a value that no option has, and is clean again after an undone edit', async () => {
    stubFetch(() => Response.json(['Red', 'Green', 'Blue'].map((name, id) => ({ id, name }))));
    const { $ } = await fixture(
      `<g-form><g-checkbox-group name="ids" label="Colours" src="/colours" value-key="id"></g-checkbox-group></g-form>`,
    );
    const [form, group] = [$('g-form'), $('g-checkbox-group')];
    form.value = { ids: [9, 2, 0] };
    await until(() => checkedOf(group) === 'Red,Blue');
    await click(boxes(group)[1]);
    expect(form.value.ids).to.deep.equal([0, 1, 2, 9]);
    await click(boxes(group)[1]);
    expect([form.value.ids, form.state.dirty]).to.deep.equal([[9, 2, 0], false]);
  });

  it('gives options that are written in HTML the type of the record’s values', async () => {
    const { $ } = await fixture(
      `<g-form><g-checkbox-group name="days" label="Days"><g-option>1</g-option><g-option>2</g-option></g-checkbox-group></g-form>`,
    );
    $('g-form').value = { days: [2] };
    await click(boxes($('g-form'))[0]);
    expect($('g-form').value.days).to.deep.equal([1, 2]);
  });

  it('takes back a click that the page cancels', async () => {
    const page = await fixture(`<g-checkbox-group label="Fruit" value="b">${FRUIT}</g-checkbox-group>`);
    page.addEventListener('click', (event) => event.preventDefault());
    await click(boxes(page)[0]);
    await settle();
    expect([page.firstChild.modelValue, checkedOf(page)]).to.deep.equal([['b'], 'Banana']);
  });

  it('shows its labels in a read-only form', async () => {
    const { $ } = await fixture(
      `<g-form readonly><g-checkbox-group name="f" label="Fruit">${FRUIT}</g-checkbox-group></g-form>`,
    );
    $('g-form').value = { f: ['a', 'c'] };
    await until(() => textOf($('g-checkbox-group')) === 'Fruit Apple, Cherry');
  });

  it('says why its options have not loaded, and that checkboxes are no options', async () => {
    stubFetch(() => new Response('', { status: 503 }));
    const page = await fixture(`<g-checkbox-group label="A" src="/down"></g-checkbox-group>
      <g-checkbox-group label="B"><g-checkbox>One</g-checkbox></g-checkbox-group>`);
    await until(() => textOf(page).includes('503'));
    await expectErrors('Write its options as <g-option>');
  });
});
