import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  parse,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import { activeLabel, FRUIT, isOpen, labelsOf, NATIVE_FRUIT, optionNamed, optionsOf } from '../../testing/options.js';
import '../form/index.js';

const control = (field) => deep('#control', field);

async function open(field) {
  await click(control(field));
  await until(() => isOpen(field));
  await settle();
}

elementContract({
  tags: ['g-select', 'g-option'],
  load: () => import('./index.js'),
  markup: `<g-select label="Fruit" value="b">${FRUIT}</g-select>`,
  async works({ $ }) {
    const select = Object.assign($('g-select'), { value: 'b' });
    await open(select);
    expect(textOf(control(select))).to.equal('Banana');
    await click(await optionNamed(select, 'Cherry'));
    expect([select.value, isOpen(select)]).to.deep.equal(['c', false]);
  },
});

fieldContract({
  tag: 'g-select',
  content: FRUIT,
  twinTag: 'select',
  twin: '',
  twinContent: `<option value=""></option>${NATIVE_FRUIT}`,
  initial: 'value="a"',
  twinInitial: NATIVE_FRUIT,
  edit: () => press('c'),
  edited: 'c',
  differs: {
    'on Enter': 'Enter opens the list, as the ARIA pattern has it.',
    'native label': 'The driver cannot close a native list.',
  },
});

describe('g-select', () => {
  const mount = async (attributes = '', content = FRUIT) =>
    (await fixture(`<g-select label="Fruit" ${attributes}>${content}</g-select>`)).$('g-select');

  it('follows the keyboard pattern, and commits only on Enter, Space or Tab', async () => {
    const select = await mount();
    const changes = record(select, 'input', 'change');
    await press('Tab', 'ArrowDown');
    await until(() => activeLabel(select) === 'Apple');
    await expectAccessible(select.parentElement);
    const visited = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Home', 'b', 'End'])
      visited.push((await press(key)) ?? activeLabel(select));
    expect(visited.join(' ')).to.equal('Banana Cherry Cherry Apple Banana Cherry');
    await press('Escape');
    expect([select.modelValue, changes.length]).to.deep.equal([null, 0]);
    await press('Space', 'ArrowDown', 'Space');
    expect([select.value, isOpen(select)]).to.deep.equal(['a', false]);
    await press('Enter', 'ArrowDown', 'Tab');
    expect([select.value, ...changes.map(({ type }) => type)]).to.deep.equal([
      'b',
      'input',
      'change',
      'input',
      'change',
    ]);
  });

  it('ignores a disabled option, closes on a press outside, and can be cleared', async () => {
    const select = await mount('value="a" clearable placeholder="None"');
    await open(select);
    await click(await optionNamed(select, 'Blackberry'));
    expect([select.value, isOpen(select)]).to.deep.equal(['a', true]);
    await click([700, 500]);
    expect(isOpen(select)).to.equal(false);
    await click(deep('[part=clear]', select));
    expect([select.modelValue, textOf(control(select))]).to.deep.equal([null, 'None']);
  });

  it('is focused, not opened, by its own label and by a native one', async () => {
    const { $, $$ } = await fixture(
      `<g-select label="Own">${FRUIT}</g-select><label for="s">Native</label><g-select id="s">${FRUIT}</g-select>`,
    );
    for (const [label, select] of [
      [deep('#label', $('g-select')), $$('g-select')[0]],
      [$('label'), $('#s')],
    ]) {
      await click(label);
      expect([document.activeElement === select, isOpen(select)]).to.deep.equal([true, false]);
    }
    expect(control($('#s')).ariaLabel).to.equal('Native');
  });

  it('keeps a value that comes before its options, and matches it when they do', async () => {
    const select = await mount('', '');
    select.value = '2';
    select.append(parse(`<g-option value="2">Two</g-option>`));
    await until(() => textOf(control(select)) === 'Two');
    select.firstChild.label = 'Deux';
    await until(() => textOf(control(select)) === 'Deux');
    select.options = [{ value: 2, label: 'Zwei' }];
    await settle();
    expect([textOf(control(select)), select.modelValue, select.value]).to.deep.equal(['Zwei', 2, '2']);
  });

  it('keeps a value that is set before it is upgraded, also while its options are away', async () => {
    const content = parse(`<g-select label="Fruit">${FRUIT}</g-select>`);
    const select = Object.assign(content.firstChild, { value: 'c' });
    expect(select.matches(':defined')).to.equal(false);
    await fixture(content);
    expect(textOf(control(select))).to.equal('Cherry');
    select.replaceChildren();
    await settle();
    select.append(parse(`<g-option value="a">Apfel</g-option><g-option value="c">Kirsche</g-option>`));
    await until(() => textOf(control(select)) === 'Kirsche');
    expect(select.value).to.equal('c');
  });

  it('gives a form values of any type, and is clean again when the record’s is chosen again', async () => {
    const { $ } = await fixture(`<g-form><g-select name="owner" label="Owner"></g-select></g-form>`);
    const teams = [
      { id: 1, name: 'Sales' },
      { id: 2, name: 'Legal' },
    ];
    $('g-select').options = teams;
    $('g-form').value = { owner: { id: 2 } };
    $('g-select').focus();
    await type('s');
    expect($('g-form').value.owner).to.equal(teams[0]);
    await press('ArrowDown');
    await click(await optionNamed($('g-select'), 'Legal'));
    expect([$('g-select').value, $('g-form').state.dirty]).to.deep.equal(['2', false]);
  });

  it('opens at its value among 50,000 options, with a small DOM', async () => {
    const select = await mount('', '');
    select.options = Array.from({ length: 50_000 }, (_, index) => `Option ${index}`);
    select.value = 'Option 40000';
    await open(select);
    await press('ArrowDown');
    expect([activeLabel(select), optionsOf(select)[0].ariaSetSize]).to.deep.equal(['Option 40001', '50000']);
    expect(optionsOf(select).length).to.be.below(25);
    await click(await optionNamed(select, 'Option 40002'));
    expect(select.value).to.equal('Option 40002');
  });

  it('in a transformed modal dialog, opens under its box, and takes the first Escape', async () => {
    const { $ } = await fixture(
      `<dialog style="transform: translate(40px, 20px)"><g-select label="Fruit">${FRUIT}</g-select></dialog>`,
    );
    $('dialog').showModal();
    await open($('g-select'));
    const [box, popup] = ['.box', '.popup'].map((selector) => deep(selector, $('g-select')).getBoundingClientRect());
    expect([popup.left - box.left, popup.top - box.bottom].map(Math.round).join()).to.match(/^-?[01],[345]$/);
    await press('Escape');
    expect([isOpen($('g-select')), $('dialog').open]).to.deep.equal([false, true]);
  });

  it('loads src, says why that failed, and tries again when it is opened', async () => {
    let down = true;
    stubFetch(() => (down ? new Response('', { status: 503 }) : Response.json([{ code: 'no', title: 'Norway' }])));
    const select = await mount('src="/countries" value-key="code" label-key="title"', '');
    await open(select);
    await until(() => textOf(deep('[part=notice]', select)).includes('503'));
    down = false;
    await press('Escape', 'ArrowDown');
    await until(() => labelsOf(select) === 'Norway');
  });

  it('reports a key that the records lack', async () => {
    (await mount('label-key="titel"', '')).options = [{ title: 'A' }];
    await expectErrors('An option has no "titel". It has: title.');
  });
});
