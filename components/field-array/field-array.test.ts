import { HttpError } from '../../remote/http-error.js';
import { testAction } from '../../testing/actions.js';
import {
  click,
  deep,
  deepAll,
  drag,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  press,
  record,
  settle,
  textOf,
  type,
  until,
} from '../../testing/index.js';

const SKU = '<g-text-field name="sku" label="Article" required></g-text-field>';
const array = (content, attributes = '', name = 'items') =>
  `<g-field-array name="${name}" label="Items" ${attributes}><template>${content}</template></g-field-array>`;
const button = (root, label) => deep(`[aria-label="${label}"]`, root);
const itemsOf = (...skus) => ({ items: skus.map((sku, id) => ({ id, sku })) });

elementContract({
  tags: ['g-field-array'],
  load: () =>
    Promise.all([
      import('../text-field/index.js'),
      import('../form/index.js'),
      import('../fieldset/index.js'),
      import('./index.js'),
    ]),
  markup: `<g-form>${array(SKU)}</g-form>`,
  // It starts and ends with no rows, which are children that it adds after the user's own.
  async works({ $ }) {
    $('g-form').value = itemsOf('a');
    await settle();
    await click(deep('.add', $('g-field-array')));
    await type('b');
    expect($('g-form').value).to.deep.equal({ items: [{ id: 0, sku: 'a' }, { sku: 'b' }] });
    $('g-form').value = null;
    await settle();
  },
});

async function mount(markup, value, attributes = '') {
  const page = await fixture(`<g-form ${attributes}>${markup}</g-form>`);
  const form = page.$('g-form');
  if (value) form.value = value;
  await settle();
  const order = () => form.value.items.map(({ id, sku }) => id + sku).join(' ');
  return { page, $: page.$, $$: page.$$, form, order, list: page.$('g-field-array') };
}

describe('g-field-array', () => {
  it('moves a row with its focus, its error and the rest of its item', async () => {
    const { page, $$, form, list, order } = await mount(array(SKU), itemsOf('', 'b', 'c'));
    await form.submit();
    const input = focusedElement();
    const events = record(form, 'change');
    await press('Alt+Shift+ArrowDown');
    expect([order(), focusedElement() === input, form.form.errors[0].field, events.length]).to.deep.equal([
      '1b 0 2c',
      true,
      'items[1].sku',
      1,
    ]);
    expect($$('g-text-field').map(textOf)).to.deep.equal(['Article', 'Article Article is required.', 'Article']);
    expect(textOf(deep('[role=status]', list))).to.equal('Moved to row 2 of 3.');
    button(list, 'Move row 3 up').focus();
    await press('Enter');
    expect(focusedElement() === button(list, 'Move row 2 up')).to.equal(true);
    await press('Enter');
    expect([order(), focusedElement() === button(list, 'Move row 1 down')]).to.deep.equal(['2c 1b 0', true]);
    await expectAccessible(page);
  });

  it('is reordered by dragging', async () => {
    const { list, order } = await mount(array(SKU), itemsOf('a', 'b', 'c'));
    const grips = deepAll('.grip', list);
    await drag(grips[0], grips[2]);
    expect(order()).to.equal('1b 2c 0a');
  });

  it('removes rows, keeps the focus near, and brings them back on reset', async () => {
    const { $$, form, list, order } = await mount(array(SKU), itemsOf('a', 'b'));
    await click(button(list, 'Remove row 1'));
    expect([order(), form.state.dirty, focusedElement() === button(list, 'Remove row 1')]).to.deep.equal([
      '1b',
      true,
      true,
    ]);
    await press('Enter');
    expect([order(), focusedElement().className]).to.deep.equal(['', 'add']);
    form.reset();
    await settle();
    expect([$$('g-text-field').map(({ value }) => value), form.state.dirty]).to.deep.equal([['a', 'b'], false]);
  });

  it('keeps a server’s error with its row, and is clean after success', async () => {
    const refusal = new HttpError(422, { errors: [{ pointer: '/items/1/sku', detail: 'Sold out' }] });
    const action = testAction({ name: 'save', run: () => action.runs.length === 1 && Promise.reject(refusal) });
    const { $$, form, list, order } = await mount(array(SKU), itemsOf('a', 'b'), 'action="save"');
    await form.submit();
    list.moveRow(1, 0);
    await settle();
    expect($$('g-text-field').map(textOf)).to.deep.equal(['Article Sold out', 'Article']);
    $$('g-text-field')[0].value = 'x';
    await form.submit();
    expect(form.state.dirty).to.equal(false);
    list.removeRow(0);
    form.reset();
    await settle();
    expect([order(), form.state.dirty]).to.deep.equal(['1x 0a', false]);
  });

  it('keeps to min and max', async () => {
    const { form, list } = await mount(array('<input aria-label="Tag">', 'min="1" max="2"'));
    expect([form.value, form.state.dirty, button(list, 'Remove row 1').disabled]).to.deep.equal([
      { items: [''] },
      false,
      true,
    ]);
    await click(deep('.add', list));
    await type('b');
    expect([form.value, deep('.add', list).disabled]).to.deep.equal([{ items: ['', 'b'] }, true]);
    form.value = { items: [] };
    await form.submit();
    await settle();
    expect([textOf(deep('#messages', list)), focusedElement().className]).to.deep.equal([
      'Items needs at least 1 row.',
      'add',
    ]);
    expect(() => list.removeRow(0)).to.throw('no row 0');
  });

  it('nests, in and around fieldsets, with lists of plain values', async () => {
    const inner = `<g-fieldset name="meta">${array('<g-text-field label="Tag"></g-text-field>', '', 'tags')}</g-fieldset>`;
    const { $$, form } = await mount(`<g-fieldset name="order">${array(inner)}</g-fieldset>`, {
      order: { items: [{ meta: { tags: ['a', 'a'] } }, {}] },
    });
    $$('g-text-field')[1].value = 'b';
    $$('g-field-array')[0].moveRow(0, 1);
    await settle();
    expect(form.value).to.deep.equal({ order: { items: [{ meta: { tags: [] } }, { meta: { tags: ['a', 'b'] } }] } });
    expect(form.form.field('order.items[1].meta.tags[1]').value).to.equal('b');
  });

  it('gives each row its own ids, radios and neighbours', async () => {
    const content = `<input type="radio" name="kind" value="a"><input type="radio" name="kind" value="b" id="isB">
      <label for="isB">B</label><g-text-field name="again" label="Again" validate="sameAs:kind" visible-when="isB.checked"></g-text-field>`;
    const { $$, form } = await mount(array(content), {
      items: [
        { kind: 'a', again: 'b' },
        { kind: 'a', again: 'b' },
      ],
    });
    await click($$('label')[1]);
    await until(() => $$('g-text-field')[1].checkVisibility());
    expect([
      form.value.items.map(({ kind }) => kind),
      $$('g-text-field')[0].checkVisibility(),
      await form.validate(),
    ]).to.deep.equal([['a', 'b'], false, true]);
  });

  it('is not validated while it is disabled', async () => {
    const { form, list } = await mount(array(SKU, 'disabled min="2"'), itemsOf(''));
    expect([await form.validate(), deep('.add', list).matches(':disabled')]).to.deep.equal([true, true]);
  });

  it('says that it needs a template', async () => {
    await fixture('<g-field-array></g-field-array>');
    await expectErrors('needs a <template>');
  });
});
