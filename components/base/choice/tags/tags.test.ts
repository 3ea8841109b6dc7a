import { fieldContract } from '../../../../testing/field-contract.js';
import {
  click,
  deep,
  deepAll,
  elementContract,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
  holdKey,
  isChromium,
  press,
  record,
  settle,
  slowDoubleClick,
  stubFetch,
  textOf,
  touch,
  until,
} from '../../../../testing/index.js';
import {
  activeLabel,
  AS_CHECKBOX,
  FRUIT,
  isOpen,
  optionNamed,
  optionsOf,
  tagsOf,
  toggleOption,
} from '../../../../testing/options.js';
import '../../../dialog/index.js';
import '../../../form/index.js';

const TAGS = ['g-select', 'g-combo-box'];
const control = (field) => deep('#control', field);
const removeButtons = (field) => deepAll('[part=tag-remove]', field);

/** Or Tab would take the focus out of the page, which Firefox does not give back. */
const beforeButton = (markup) => `${markup}<button>Next</button>`;

async function open(field) {
  field.show();
  await until(() => isOpen(field));
  await settle();
}

elementContract({
  tags: TAGS,
  load: () => Promise.all([import('../../../select/index.js'), import('../../../combo-box/index.js')]),
  markup: TAGS.map((tag) => `<${tag} label="Fruit" multiple clearable value="a">${FRUIT}</${tag}>`).join(''),
  async works({ $$ }) {
    for (const field of $$(TAGS.join())) {
      field.modelValue = ['b'];
      await open(field);
      await click(await optionNamed(field, 'Apple'));
      await press('Escape');
      expect([field.modelValue, tagsOf(field)]).to.deep.equal([['b', 'a'], 'Banana|Apple']);
    }
  },
});

for (const tag of TAGS) {
  fieldContract({
    ...AS_CHECKBOX,
    tag,
    attributes: 'multiple',
    edit: toggleOption,
    differs: {
      'native label': 'A label checks a checkbox.',
      ...(tag === 'g-select' && { 'on Enter': 'Enter opens the list, as the ARIA pattern has it.' }),
    },
  });

  describe(`${tag} multiple`, () => {
    async function mount(values, attributes = '', around = (field) => field) {
      const page = await fixture(around(`<${tag} name="f" label="Fruit" multiple ${attributes}>${FRUIT}</${tag}>`));
      const field = Object.assign(page.$(tag), { modelValue: values });
      await until(() => deep('.tags', field));
      await settle();
      return field;
    }

    it('keeps its list open while options are checked and unchecked, and says what has changed', async () => {
      const field = await mount([], '', beforeButton);
      const changes = record(field, 'change');
      await press('Tab', 'ArrowDown');
      await until(() => activeLabel(field) === 'Apple');
      await press('Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter');
      expect(textOf(deep('.box [role=status]', field))).to.equal('Added: Cherry');
      await press('ArrowUp', 'Enter');
      expect(textOf(deep('.box [role=status]', field))).to.equal('Removed: Banana');
      expect(
        optionsOf(field)
          .map(({ ariaSelected }) => ariaSelected)
          .join(),
      ).to.equal('true,false,false,true');
      expect(deep('[role=listbox]', field).ariaMultiSelectable).to.equal('true');
      await expectAccessible(field.parentElement);
      await press('Tab');
      expect([field.modelValue, isOpen(field), changes.length]).to.deep.equal([['a', 'c'], false, 4]);
    });

    it('is one tab stop, from which the arrow keys reach the tags and Delete and Backspace remove them', async () => {
      const field = await mount(['a', 'b', 'x', 'c'], '', beforeButton);
      const focusAfter = async (...keys) => (await press(...keys)) ?? focusedElement().ariaLabel;
      expect(await focusAfter('Tab', 'ArrowLeft', 'ArrowLeft')).to.equal('Remove Blackberry');
      expect(await focusAfter('Backspace')).to.equal('Remove Banana');
      expect(await focusAfter('Home', 'Delete')).to.equal('Remove Banana');
      await press('ArrowRight', 'ArrowRight');
      expect([focusedElement() === control(field), tagsOf(field)]).to.deep.equal([true, 'Banana|Cherry']);
      await holdKey('Backspace');
      expect(tagsOf(field)).to.equal('Banana');
      await press('ArrowLeft', 'Enter');
      expect([focusedElement() === control(field), field.modelValue]).to.deep.equal([true, []]);
      await press('Tab');
      expect(focusedElement().textContent).to.equal('Next');
    });

    it('gives its control the first focus of a native dialog, and not a tag', async () => {
      const field = await mount(['a'], '', (markup) => `<dialog>${markup}</dialog>`);
      field.parentElement.showModal();
      expect(focusedElement() === control(field)).to.equal(true);
    });

    it('mirrors the arrow keys in right-to-left text', async () => {
      await mount(['a', 'b'], 'dir="rtl"');
      await press('Tab', 'ArrowRight');
      expect(focusedElement().ariaLabel).to.equal('Remove Banana');
    });

    it('has one effect for a double click, on a tag or on an option', async () => {
      const field = await mount(['c', 'b', 'a']);
      await slowDoubleClick(removeButtons(field)[0]);
      expect([tagsOf(field), isOpen(field)]).to.deep.equal(['Banana|Apple', false]);
      await open(field);
      await slowDoubleClick(await optionNamed(field, 'Cherry'));
      expect(tagsOf(field)).to.equal('Banana|Apple|Cherry');
    });

    it('removes a tag at a tap, without taking the focus', async function () {
      if (!isChromium) this.skip();
      const field = await mount(['a', 'b']);
      await touch(removeButtons(field)[0]);
      await until(() => tagsOf(field) === 'Banana');
      expect(field.matches(':focus-within')).to.equal(false);
    });

    it('is as high as a plain field until its tags wrap, and never wider than its place', async () => {
      const field = await mount(['a'], 'clearable style="width: 240px"');
      const box = deep('.box', field);
      expect(box.offsetHeight).to.equal(32);
      field.modelValue = ['a', 'b', 'c', 'A tag that is far too long for the box in which it has to stand'];
      await settle();
      expect([box.offsetHeight > 50, box.scrollWidth <= 240]).to.deep.equal([true, true]);
      await click(deep('[part=clear]', field));
      expect([field.modelValue, box.offsetHeight]).to.deep.equal([[], 32]);
    });

    it('submits an entry for each value, and cannot be edited while it is read-only', async () => {
      const field = await mount(['c', 'a'], 'readonly', (markup) => `<form>${markup}</form>`);
      await press('Tab', 'Backspace');
      expect([new FormData(field.form).getAll('f'), removeButtons(field)]).to.deep.equal([['c', 'a'], []]);
    });

    it('shows its labels as text in a read-only form', async () => {
      const field = await mount(['c', 'a'], '', (markup) => `<g-form readonly>${markup}</g-form>`);
      await until(() => textOf(field) === 'Fruit Cherry, Apple');
    });

    it('is a plain field again once `multiple` has gone', async () => {
      const field = await mount([]);
      field.multiple = false;
      await open(field);
      await click(await optionNamed(field, 'Apple'));
      expect([field.modelValue, tagsOf(field), isOpen(field)]).to.deep.equal(['a', '', false]);
    });

    it('drops only the values that new options lack', async () => {
      stubFetch(({ url }) => Response.json(url.endsWith('/1') ? ['a', 'b'] : ['b', 'c']));
      const { $ } =
        await fixture(`<g-form><g-select id="shop" name="shop" label="Shop"><g-option>1</g-option><g-option>2</g-option></g-select>
        <${tag} id="fruit" name="fruit" label="Fruit" src="/fruit/{shop.value}" multiple></${tag}></g-form>`);
      $('g-form').value = { shop: '1', fruit: ['a', 'b'] };
      await until(() => tagsOf($('#fruit')) === 'a|b');
      await press('Tab', '2');
      await until(() => tagsOf($('#fruit')) === 'b');
      expect($('g-form').value.fruit).to.deep.equal(['b']);
    });

    it('edits the ids of a loaded record in a dialog, and sends them as numbers', async () => {
      const order = { id: 1, number: 'A-1', tags: [2, 0] };
      const requests = stubFetch(async (request) => {
        if (request.url.endsWith('/tags/'))
          return Response.json(['Gift', 'Rush', 'Bulk'].map((name, id) => ({ id, name })));
        return Response.json(request.method === 'PATCH' ? Object.assign(order, await request.json()) : order);
      });
      await import('../../../action/index.js');
      const { $ } = await fixture(`<g-action name="save" update-request="PATCH /api/orders/{payload.id}/"></g-action>
        <g-dialog label="Order" open><g-form action="save" src="/api/orders/1/">
          <${tag} name="tags" label="Tags" src="/api/tags/" value-key="id" multiple></${tag}>
        </g-form></g-dialog>`);
      const field = $(tag);
      await until(() => tagsOf(field) === 'Bulk|Gift');
      await click(removeButtons(field)[0]);
      await open(field);
      await click(await optionNamed(field, 'Bulk'));
      expect([tagsOf(field), $('g-form').state.dirty]).to.deep.equal(['Bulk|Gift', false]);
      await click(await optionNamed(field, 'Rush'));
      await press('Escape');
      expect([isOpen(field), $('g-dialog').open]).to.deep.equal([false, true]);
      await $('g-form').submit();
      expect(await requests.find(({ method }) => method === 'PATCH').json()).to.deep.equal({ tags: [2, 0, 1] });
    });
  });
}

describe('g-select multiple', () => {
  it('opens at a typed letter or a click on a tag, and tells assistive technology its choice', async () => {
    const select = (await fixture(`<g-select label="Fruit" multiple value="b">${FRUIT}</g-select>`)).$('g-select');
    await press('Tab', 'c');
    await until(() => activeLabel(select) === 'Cherry');
    await press('Enter', 'Alt+ArrowUp');
    expect([textOf(control(select)), select.selectedIndex, select.type]).to.deep.equal([
      'Banana, Cherry',
      1,
      'select-multiple',
    ]);
    await click(deep('[part=tag] bdi', select));
    expect(isOpen(select)).to.equal(true);
  });
});
