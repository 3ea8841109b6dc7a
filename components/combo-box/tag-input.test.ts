import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import {
  click,
  deep,
  deepAll,
  devtools,
  expect,
  expectAccessible,
  fixture,
  isChromium,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import { activeLabel, FRUIT, isOpen, labelsOf, optionNamed, tagsOf } from '../../testing/options.js';
import '../form/index.js';
import './index.js';

const input = (field) => deep('input', field);
const messageOf = (field) => textOf(deep('#messages', field));

async function mount(attributes = '', content = FRUIT) {
  const { $ } = await fixture(
    `<g-form action="save"><g-combo-box name="x" label="Tags" multiple ${attributes}>${content}</g-combo-box><button type="button">Next</button></g-form>`,
  );
  await until(() => deep('.tags', $('g-combo-box')));
  $('g-combo-box').focus();
  return $('g-combo-box');
}

/** Copies a text from a text area with the keys, and pastes it into a field. */
async function paste(field, text) {
  const area = (await fixture('<textarea aria-label="Source"></textarea>')).$('textarea');
  area.value = text;
  area.focus();
  await press('Control+a', 'Control+c');
  field.focus();
  await press('Control+v');
}

let runs;
beforeEach(() => ({ runs } = testAction({ name: 'save', shortcut: 'F9' })));
const sent = () => runs.map(({ payload }) => payload.x);

describe('a combo box with multiple and free-text', () => {
  it('makes a tag at Enter, at a comma and on leaving, each once, and submits at an Enter without text', async () => {
    const field = await mount('free-text', '');
    const changes = record(field, 'change');
    await type('red, dark blue ');
    expect([field.modelValue, isOpen(field)]).to.deep.equal([['red'], false]);
    await press('Enter');
    await type('red,green');
    await press('Tab');
    expect([tagsOf(field), input(field).value, runs.length]).to.deep.equal(['red|dark blue|green', '', 0]);
    expect(changes).to.have.length(4);
    await press('Shift+Tab', 'Enter');
    await until(() => runs.length);
    expect(sent()).to.deep.equal([['red', 'dark blue', 'green']]);
  });

  for (const [text, tags] of [
    ['a, b, c', 'a|b|c'],
    ['a\nb\n\nc\n', 'a|b|c'],
    ['a\tb，c、a', 'a|b|c'],
    ['"Doe, Jane", 5" disk', 'Doe, Jane|5" disk'],
    ['"a, b', '"a, b'],
    ['<b>a</b>,,', '<b>a</b>'],
  ]) {
    it(`makes ${tags} of a pasted ${JSON.stringify(text)}`, async () => {
      const field = await mount('free-text', '');
      await paste(field, text);
      expect([field.modelValue.join('|'), tagsOf(field), input(field).value]).to.deep.equal([tags, tags, '']);
    });
  }

  it('takes an option for a text that names one, and says how to add any other', async () => {
    const field = await mount('free-text');
    await type('cherry,App');
    await until(() => labelsOf(field) === 'Apple');
    await type('s');
    expect(textOf(deep('[part=notice]', field))).to.equal('Press Enter to add “Apps”.');
    await press('Enter');
    expect(field.modelValue).to.deep.equal(['c', 'Apps']);
  });

  it('edits its text with Backspace and the arrow keys before it touches a tag', async () => {
    const field = await mount('free-text value="old"', '');
    await type('ab');
    await press('ArrowLeft', 'Backspace', 'Backspace');
    expect([tagsOf(field), input(field).value]).to.deep.equal(['old', 'b']);
  });

  it('keeps its text when a framework echoes a copy of the value, and drops it at a reset', async () => {
    const field = await mount('free-text', '');
    field.addEventListener('input', () => (field.modelValue = [...field.modelValue]));
    await type('a,bc');
    expect([tagsOf(field), input(field).value]).to.deep.equal(['a', 'bc']);
    field.parentElement.reset();
    await settle();
    expect([tagsOf(field), input(field).value]).to.deep.equal(['', '']);
  });

  it('has its text in a submit by shortcut, and holds back one by script', async () => {
    const field = await mount('free-text', '');
    await type('late');
    await field.parentElement.submit();
    await until(() => messageOf(field) === 'Press Enter to add “late”.');
    await press('F9');
    await until(() => runs.length);
    expect(sent()).to.deep.equal([['late']]);
  });

  it('leaves a composition alone until it ends in a comma', async function () {
    if (!isChromium) this.skip();
    const field = await mount('free-text', '');
    await devtools('Input.imeSetComposition', { text: 'あか、', selectionStart: 3, selectionEnd: 3 });
    expect(tagsOf(field)).to.equal('');
    await devtools('Input.insertText', { text: '赤、' });
    expect([tagsOf(field), input(field).value]).to.deep.equal(['赤', '']);
  });
});

describe('a combo box with multiple', () => {
  it('keeps its value while the user searches, and takes the best match, the active one or a clicked one', async () => {
    const field = await mount('value="b"');
    await type('e');
    await until(() => labelsOf(field) === 'Apple Blackberry Cherry');
    expect(field.modelValue).to.deep.equal(['b']);
    await press('Enter');
    await type('rr');
    await press('ArrowDown');
    await until(() => activeLabel(field) === 'Cherry');
    await press('Enter');
    expect([tagsOf(field), input(field).value, isOpen(field)]).to.deep.equal(['Banana|Apple|Cherry', '', false]);
    await type('ban');
    await click(await optionNamed(field, 'Banana'));
    expect([field.modelValue, input(field).value, runs.length]).to.deep.equal([['a', 'c'], '', 0]);
    expect(deep('#chosen', field).textContent).to.equal('Apple, Cherry');
  });

  it('marks a name that no option has, and is not submitted until that is removed', async () => {
    const field = await mount();
    await paste(field, 'apple, Durian, CHERRY');
    await press('Enter', 'Tab');
    expect([tagsOf(field), field.modelValue, runs.length]).to.deep.equal(['Apple|Durian|Cherry', ['a', 'c'], 0]);
    expect([messageOf(field), field.validity.badInput]).to.deep.equal(['“Durian”: Choose one of the options.', true]);
    await expectAccessible(field.parentElement);
    await click(deep('.wrong button', field));
    expect([messageOf(field), field.validity.valid]).to.deep.equal(['', true]);
  });

  it('takes a comma as a part of a label that has one', async () => {
    const field = await mount('', '<g-option>Doe</g-option><g-option>Doe, Jane</g-option><g-option>Roe</g-option>');
    await type('Roe,doe, jane');
    await press('Enter');
    expect(field.modelValue).to.deep.equal(['Roe', 'Doe, Jane']);
  });

  it('matches names that were pasted before the options had loaded', async () => {
    const answer = deferred();
    stubFetch(() => answer);
    const field = await mount('src="/tags" value-key="id"', '');
    await paste(field, 'b, a');
    answer.resolve(Response.json(['A', 'B'].map((name, id) => ({ id, name }))));
    await until(() => tagsOf(field) === 'B|A');
    expect(field.modelValue).to.deep.equal([1, 0]);
  });
});

describe('a combo box with multiple that searches its server', () => {
  const SEARCHED = 'src="/towns" filtering="server" value-key="id" item-src="/towns/{value}"';
  const TOWNS = ['Bern', 'Bonn', 'Graz', 'Linz'].map((name, id) => ({ id, name }));

  const serve = (gate) =>
    stubFetch(async ({ url }) => {
      await gate;
      const { pathname, searchParams } = new URL(url);
      const text = searchParams.get('q')?.toLowerCase() ?? '';
      if (text === 'down') return new Response('', { status: 503 });
      return Response.json(
        TOWNS[pathname.split('/')[2]] ?? TOWNS.filter(({ name }) => name.toLowerCase().includes(text)),
      );
    });

  it('fetches the label of each stored value, and keeps those of its tags through later searches', async () => {
    const gate = deferred();
    const requests = serve(gate);
    const field = await mount(SEARCHED, '');
    field.parentElement.value = { x: [3, 2] };
    await until(() => tagsOf(field) === 'Loading…|Loading…');
    gate.resolve();
    await until(() => tagsOf(field) === 'Linz|Graz');
    await type('bo');
    await click(await optionNamed(field, 'Bonn'));
    await type('be');
    await until(() => labelsOf(field) === 'Bern');
    expect([tagsOf(field), field.modelValue]).to.deep.equal(['Linz|Graz|Bonn', [3, 2, 1]]);
    expect(requests.filter(({ url }) => url.includes('/towns/'))).to.have.length(2);
  });

  it('seeks each pasted name while typing goes on, and a submit waits for them', async () => {
    const gate = deferred();
    const requests = serve(gate);
    const field = await mount(SEARCHED, '');
    await paste(field, 'graz, bonn, bern');
    await click(deepAll('[part=tag-remove]', field)[1]);
    await type('linz');
    await press('Enter', 'Enter');
    expect([tagsOf(field), runs.length]).to.deep.equal(['graz|bern|linz', 0]);
    gate.resolve();
    await until(() => runs.length);
    expect([sent(), tagsOf(field)]).to.deep.equal([[[2, 0, 3]], 'Graz|Bern|Linz']);
    expect(requests.filter(({ url }) => url.includes('/towns/'))).to.have.length(0);
  });

  it('leaves the text alone when an answer comes, and names the cause of a failure', async () => {
    const gate = deferred();
    serve(gate);
    const field = await mount(SEARCHED, '');
    await paste(field, 'down, graz');
    await type('li');
    gate.resolve();
    await until(() => tagsOf(field) === 'down|Graz');
    expect(input(field).value).to.equal('li');
    expect(messageOf(field)).to.match(/^“down”: .*503/);
  });

  it('drops a late answer once another record is loaded', async () => {
    const gate = deferred();
    serve(gate);
    const field = await mount(SEARCHED, '');
    await paste(field, 'graz, bern');
    field.parentElement.value = { x: [1] };
    gate.resolve();
    await until(() => tagsOf(field) === 'Bonn');
    expect([field.modelValue, field.parentElement.state.dirty]).to.deep.equal([[1], false]);
  });
});
