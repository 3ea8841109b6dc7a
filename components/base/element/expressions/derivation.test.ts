import { deep, expect, expectErrors, fixture, press, settle, textOf, type, until } from '../../../../testing/index.js';
import { linesOf } from '../../../../testing/table.js';
import { signal } from '../../../../core/signals.js';
import '../../../../index.js';

/** Publishes any value to expressions. */
class Source extends HTMLElement {
  held = signal();
  state = Object.defineProperty({}, 'value', { get: () => this.held.value, enumerable: true });
}
customElements.define('test-source', Source);

async function show(markup, value?) {
  const page = await fixture(`${markup}<test-source id="s"></test-source>`);
  const give = async (next) => {
    page.$('#s').held.value = next;
    await settle();
  };
  await give(value);
  return { ...page, give, element: page.firstElementChild };
}

describe('an attribute that holds an expression', () => {
  const limits = (tag, given, held = given, defaults = ['', '']) =>
    ['min', 'max'].map((name, index) => [tag, `${name}-from`, name, given, held, defaults[index]]);
  for (const [tag, attribute, property, given, held, byDefault] of [
    ...limits('g-number-field', 5, '5'),
    ...limits('g-date-field', '2024-03-04'),
    ...limits('g-date-range-field', '2024-03-04'),
    ...limits('g-date-time-field', '2024-03-04T10:00:00Z'),
    ...limits('g-time-field', '10:00'),
    ...limits('g-slider', '5', 5, [0, 100]),
    ['g-progress', 'max-from', 'max', 8, 8, 1],
    ['g-progress', 'value-from', 'value', '0.5', 0.5, null],
    ['g-text', 'value-from', 'value', 0, 0, null],
    ['g-text', 'bind', 'value', false, false, null],
    ['g-select', 'options-from', 'options', ['a'], ['a'], null],
    ['g-tree', 'query-from', 'query', 12, '12', ''],
    ['g-table', 'query-from', 'query', 'a', 'a', ''],
    ['g-checkbox', 'required-when', 'required', 'yes', true, false],
    ['g-text-area', 'readonly-when', 'readOnly', 1, true, false],
    ['g-combo-box', 'readonly-when', 'readOnly', [], true, false],
    ['g-badge', 'variant-from', 'variant', 'danger', 'danger', 'neutral'],
    ['g-alert', 'variant-from', 'variant', 'danger', 'danger', 'info'],
    ...['g-text', 'g-button', 'g-menu-button'].map((tag) => [
      tag,
      'variant-from',
      'variant',
      'danger',
      'danger',
      'default',
    ]),
  ]) {
    it(`${attribute} gives ${tag} its ${property}, and the default for no value`, async () => {
      const { element, give } = await show(`<${tag} aria-label="X" ${attribute}="s.value"></${tag}>`, given);
      await until(() => element[property] !== byDefault);
      expect(element[property]).to.deep.equal(held);
      await give(undefined);
      expect([element[property], element.getAttributeNames()]).to.deep.equal([byDefault, ['aria-label', attribute]]);
    });
  }

  it('takes the place of the plain property until it is removed, and outlasts a move', async () => {
    const { element, give } = await show(`<g-number-field min="1" min-from="s.value"></g-number-field>`, 5);
    element.min = '2';
    await settle();
    expect(element.min).to.equal('5');
    element.parentElement.append(element);
    await give(6);
    expect(element.min).to.equal('6');
    element.removeAttribute('min-from');
    await give(7);
    expect(element.min).to.equal('2');
  });

  it('reports a value that the property refuses, and keeps no stale one', async () => {
    const { element, give } = await show(`<g-badge variant-from="s.value"></g-badge>`, 'danger');
    await give('dangr');
    await expectErrors('"danger"');
    expect(element.variant).to.equal('neutral');
  });

  it('reports an expression that feeds on itself', async () => {
    await show(`<g-number-field id="n" value-from="n.value + 1"></g-number-field>`);
    await expectErrors(/cycle/i);
  });

  it('makes options of the form that the field is in', async () => {
    const { $ } = await show(`<g-form id="f"><g-text-field name="a" value="x"></g-text-field>
      <g-select name="b" options-from="map([f.value.a], { value: item, label: item + '!' })"></g-select></g-form>`);
    $('g-text-field').value = 'y';
    await settle();
    expect($('g-select').options).to.deep.equal([{ value: 'y', label: 'y!' }]);
  });

  it('gives a table its rows, and none for no value', async () => {
    const { element, give } = await show(`<g-table label="T" rows-from="s.value.rows"></g-table>`, {
      rows: [{ a: 'x' }],
    });
    await element.settled;
    expect(linesOf(element)).to.deep.equal(['x']);
    await give(null);
    await element.settled;
    expect(linesOf(element)).to.deep.equal([]);
  });

  it('checks a field against the limit that another gives', async () => {
    const { $ } = await show(`<g-date-field id="end" value="2024-03-04" min-from="start.value"></g-date-field>
      <g-date-field id="start"></g-date-field>`);
    $('#start').value = '2024-03-05';
    expect($('#end').validity.rangeUnderflow).to.equal(true);
  });
});

describe('a computed field', () => {
  const order = `<g-form>
    <g-field-array id="lines" name="lines" max-from="s.value"><template>
      <g-number-field id="qty" name="qty"></g-number-field>
      <g-number-field id="price" name="price"></g-number-field>
      <g-number-field name="amount" currency="EUR" value-from="qty.value * price.value"></g-number-field>
    </template></g-field-array>
    <g-text-field id="third" name="third" transform="currency:EUR" value-from="sum(lines.value, item.amount) / 9"></g-text-field>
    <g-text bind="sum(lines.value, item.qty * item.price)" transform="currency:EUR"></g-text>
  </g-form>`;

  it('follows a load, an edit and a reset, shows rounded, and is submitted exact', async () => {
    const { element: form, $, $$ } = await show(order, 2);
    form.value = {
      lines: [
        { qty: 3, price: '19.90', amount: 1 },
        { qty: 1, price: 0.3 },
      ],
      third: 0,
    };
    const shown = () => [...$$('[value-from]').map((field) => deep('input', field).value), textOf($('g-text'))].join();
    await until(() => shown() === '€59.70,€0.30,€6.67,€60.00');
    expect([form.state.dirty, form.form.field('third').changed, $('#lines').max]).to.deep.equal([false, true, 2]);
    const { value } = await form.submit();
    expect([value.lines.map(({ amount }) => amount), value.third]).to.deep.equal([[59.7, 0.3], 60 / 9]);

    $('[name=qty]').select();
    $('[name=qty]').focus();
    await type('2');
    await until(() => shown() === '€39.80,€0.30,€4.46,€40.10');
    expect(form.state.dirty).to.equal(true);
    form.reset();
    await until(() => shown() === '€59.70,€0.30,€6.67,€60.00');
    expect(form.state.dirty).to.equal(false);
  });

  it('is an ordinary field again without its expression', async () => {
    const { element } = await show(`<g-text-field value="own" value-from="s.value"></g-text-field>`, 'given');
    element.value = 'set';
    expect(element.value).to.equal('given');
    element.removeAttribute('value-from');
    await settle();
    element.focus();
    await press('End', 's');
    expect(element.value).to.equal('owns');
  });
});

describe('a transformer of numbers', () => {
  for (const [transform, value, text] of [
    ['currency:EUR', 3 * 19.9, '€59.70'],
    ['currency:EUR', '29.90', '€29.90'],
    ['currency:EUR', -0.001, '€0.00'],
    ['currency:JPY', 1234.5, '¥1,235'],
    ['number', 0.1 + 0.2, '0.3'],
    ['number', '12345678901234567890', '12,345,678,901,234,567,890'],
    ['percent', 1 / 3, '33.33%'],
  ]) {
    it(`${transform} shows ${value} as ${text} in a text and in a column`, async () => {
      const { $ } = await show(
        `<g-text bind="s.value" transform="${transform}"></g-text>
        <g-table label="T" rows-from="[{ n: s.value }]"><g-column field="n" transform="${transform}"></g-column></g-table>`,
        value,
      );
      await $('g-table').settled;
      expect([textOf($('g-text')), ...linesOf($('g-table')), $('g-table').rows[0].n]).to.deep.equal([
        text,
        text,
        value,
      ]);
    });
  }

  it('makes a column of decimals in text sort and filter as numbers', async () => {
    const { element } = await show(
      `<g-table label="T" rows-from="s.value"><g-column field="n" transform="currency:EUR"></g-column></g-table>`,
      ['100.00', 29.9, '9.5', '29.85'].map((n) => ({ n })),
    );
    Object.assign(element, { sort: [{ field: 'n', direction: 'asc' }], filters: { n: { min: 10 } } });
    await element.settled;
    expect(linesOf(element)).to.deep.equal(['€29.85', '€29.90', '€100.00']);
  });
});
