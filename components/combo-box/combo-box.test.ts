import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  elementContract,
  expect,
  expectAccessible,
  fixture,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import { activeLabel, FRUIT, isOpen, labelsOf, optionNamed, optionsOf } from '../../testing/options.js';
import '../form/index.js';

const input = (field) => deep('input', field);

async function mount(attributes = '', content = FRUIT) {
  const { $ } = await fixture(
    `<g-form action="save"><g-combo-box name="x" label="Fruit" ${attributes}>${content}</g-combo-box><button type="button">Next</button></g-form>`,
  );
  $('g-combo-box').focus();
  return $('g-combo-box');
}

elementContract({
  tags: ['g-combo-box'],
  load: () => import('./index.js'),
  markup: `<g-combo-box label="Fruit">${FRUIT}</g-combo-box>`,
  async works({ $ }) {
    const box = Object.assign($('g-combo-box'), { value: '' });
    box.focus();
    await type('err');
    await click(await optionNamed(box, 'Cherry'));
    expect([box.value, input(box).value]).to.deep.equal(['c', 'Cherry']);
  },
});

fieldContract({
  tag: 'g-combo-box',
  content: `<g-option>old</g-option><g-option>oldx</g-option><g-option>x</g-option>`,
  twin: '',
  initial: 'value="old"',
  async edit() {
    await press('End', 'x');
    await press('Escape');
  },
  fill: (native) => (native.value = 'x'),
  edited: 'x',
});

describe('g-combo-box', () => {
  let runs;
  beforeEach(() => ({ runs } = testAction({ name: 'save' })));

  it('returns from the list to the text with a key that moves the caret', async () => {
    const box = await mount('free-text');
    await type('err');
    await optionNamed(box, 'Cherry');
    await press('ArrowDown', 'ArrowLeft');
    expect([input(box).getAttribute('aria-activedescendant'), input(box).selectionStart]).to.deep.equal([null, 2]);
    await press('Enter');
    expect(box.value).to.equal('err');
  });

  it('filters as the user types, and Enter chooses without submitting', async () => {
    const box = await mount();
    await type('B');
    await until(() => labelsOf(box) === 'Banana Blackberry');
    await press('ArrowDown');
    expect(activeLabel(box)).to.equal('Banana');
    await expectAccessible(box.parentElement);
    await press('Enter');
    expect([box.modelValue, input(box).value, isOpen(box), runs.length]).to.deep.equal(['b', 'Banana', false, 0]);
    await press('Enter');
    await until(() => runs.length);
  });

  it('takes text that names an option, and keeps other text with a message', async () => {
    const box = await mount();
    await type('cherry ');
    await press('Tab');
    expect([box.modelValue, input(box).value]).to.deep.equal(['c', 'Cherry']);
    await press('Shift+Tab');
    await type('Plum');
    expect(textOf(deep('[part=notice]', box))).to.equal('Nothing matches');
    await press('Tab');
    expect([box.modelValue, input(box).value, box.validationMessage]).to.deep.equal([
      null,
      'Plum',
      'Choose one of the options.',
    ]);
  });

  it('with free-text, takes any text, and Enter does not swap it for a match', async () => {
    await mount('free-text');
    await type('Ban');
    await press('Enter');
    await until(() => runs.length);
    expect(runs[0].payload).to.deep.equal({ x: 'Ban' });
  });

  it('asks which one, where options share a name', async () => {
    const box = await mount(
      '',
      `<g-option value="fr" description="France">Paris</g-option><g-option value="us" description="Texas">Paris</g-option>`,
    );
    await type('Paris');
    expect(box.validationMessage).to.include('Several options');
    await click(await optionNamed(box, 'Paris Texas'));
    expect([box.modelValue, box.validity.valid]).to.deep.equal(['us', true]);
  });

  it('leaves the keys of a composition alone', async () => {
    const box = await mount();
    for (const key of ['ArrowDown', 'Enter'])
      input(box).dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true }));
    await settle();
    expect([isOpen(box), runs.length]).to.deep.equal([false, 0]);
  });

  it('filters 50,000 options with a small DOM', async () => {
    const box = await mount('', '');
    box.options = Array.from({ length: 50_000 }, (_, value) => ({ value, label: `Part ${value}` }));
    await type('4999');
    await until(() => optionsOf(box)[0]?.ariaSetSize === '15');
    await press('Enter');
    expect(box.modelValue).to.equal(4999);
  });

  it('waits for a pending query: an entry typed and left at once is found, announced and submitted', async () => {
    const answer = deferred();
    const box = await mount('', '');
    box.loadOptions = () => answer;
    await until(() => box.source.query);
    await type('oslo');
    await press('Tab');
    const changes = record(box, 'change');
    const submitted = box.closest('g-form').submit();
    await settle();
    expect([input(box).value, runs.length]).to.deep.equal(['oslo', 0]);
    answer.resolve([{ value: 47, label: 'Oslo' }]);
    await submitted;
    expect([runs[0].payload, input(box).value, changes.length]).to.deep.equal([{ x: 47 }, 'Oslo', 1]);
  });

  it('ends in results when the text is changed and changed back before it asks', async () => {
    const box = await mount('', '');
    let answers = 0;
    box.loadOptions = (text) => (text === 'o' ? [`Oslo ${++answers}`] : []);
    await type('o');
    await until(() => labelsOf(box) === 'Oslo 1');
    await press('x', 'Backspace');
    await until(() => !box.source.query.state.pending);
    await until(() => labelsOf(box).startsWith('Oslo'));
    await press('Enter');
    expect(box.modelValue).to.equal(`Oslo ${answers}`);
  });

  it('asks the server with q, says why that failed, and keeps the label of its choice', async () => {
    const requests = stubFetch(({ url }) => {
      const q = new URL(url).searchParams.get('q');
      return q === 'a&b' ? new Response('', { status: 500 }) : Response.json(q ? [{ id: 1, name: `${q}!` }] : []);
    });
    const box = await mount('src="/cities" filtering="server" value-key="id"', '');
    await type('a&b');
    await until(() => deep('[part=notice]', box) && textOf(deep('[part=notice]', box)).includes('500'));
    await type('c');
    await click(await optionNamed(box, 'a&bc!'));
    await press('ArrowDown');
    await until(() => requests.at(-1).url.endsWith('/cities') && !optionsOf(box).length);
    expect([box.modelValue, input(box).value]).to.deep.equal([1, 'a&bc!']);
  });
});
