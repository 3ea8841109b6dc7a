import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  deepAll,
  elementContract,
  expect,
  expectErrors,
  fixture,
  focusedElement,
  record,
  settle,
  textOf,
} from '../../testing/index.js';
import '../form/index.js';

const file = (name, size = 3, type = '') => new File(['x'.repeat(size)], name, { type, lastModified: 0 });
const NOTES = file('notes.txt');
const listed = (field) => deepAll('.name', field).map(textOf);

function transferOf(files) {
  const transfer = new DataTransfer();
  for (const each of files) transfer.items.add(each);
  return transfer;
}

/** What the browser does when its picker closes. The journeys in e2e/ use the real one. */
async function pick(input, ...files) {
  input.files = transferOf(files).files;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await settle();
}

async function drop(field, ...files) {
  const event = new Event('drop', { bubbles: true, cancelable: true });
  deep('#control', field).dispatchEvent(Object.assign(event, { dataTransfer: transferOf(files) }));
  await settle();
  return event;
}

const mount = async (attributes) =>
  (await fixture(`<form><g-file-field name="x" label="Files" ${attributes}></g-file-field></form>`)).$('g-file-field');

elementContract({
  tags: ['g-file-field'],
  load: () => import('./index.js'),
  markup: `<g-file-field label="Letter"></g-file-field>`,
  async works({ $ }) {
    const field = $('g-file-field');
    await drop(field, NOTES);
    expect([field.modelValue.name, textOf(deep('li', field))]).to.deep.equal(['notes.txt', 'notes.txt 3 bytes']);
    await click(deep('[part=remove]', field));
    expect([field.modelValue, focusedElement().type]).to.deep.equal([null, 'file']);
  },
});

fieldContract({
  tag: 'g-file-field',
  twin: 'type="file"',
  initial: 'accept=""',
  edit: () => pick(focusedElement(), NOTES),
  edited: NOTES,
  differs: {
    restores: 'Files are not kept for the way Back.',
    'on Enter': 'Enter opens the picker.',
    'native label': 'A click opens the picker.',
  },
});

describe('g-file-field', () => {
  it('with multiple, adds each pick and drop once, keeps them through a cancelled picker, and submits all', async () => {
    const field = await mount('multiple');
    const changes = record(field, 'change');
    await pick(deep('input', field), file('a'));
    await drop(field, file('b'), file('a'));
    expect(changes).to.have.length(2);
    await pick(deep('input', field));
    expect([listed(field), new FormData(field.form).getAll('x').map(({ name }) => name)]).to.deep.equal([
      ['a', 'b'],
      ['a', 'b'],
    ]);
  });

  it('says at once which files are of the wrong type, too large or too many', async () => {
    const field = await mount('multiple accept=".PDF, image/*" max-size="1 kB"');
    await drop(field, file('a.pdf', 1000), file('b', 1, 'image/png'), file('<i>.exe'), file('big.pdf', 1001));
    expect(deepAll('.message', field).map(textOf)).to.deep.equal([
      '“<i>.exe” is not of a type that is accepted (.PDF, image/*).',
      '“big.pdf” is larger than 1 kB.',
    ]);
    const one = await mount('');
    await drop(one, file('a'), file('b'));
    expect([one.modelValue, textOf(deep('.message', one)), listed(one)]).to.deep.equal([
      null,
      'Keep only one file.',
      ['a', 'b'],
    ]);
  });

  it('lists only the first of very many', async () => {
    const field = await mount('multiple');
    await drop(field, ...Array.from({ length: 500 }, (_, index) => file(`${index}`)));
    expect([listed(field).length, listed(field).at(-1), field.files.length]).to.deep.equal([
      21,
      'and 480 more files',
      500,
    ]);
  });

  it('shows and keeps what a record holds for a stored file', async () => {
    const { $ } = await fixture(`<g-form><g-file-field name="cv" label="CV" required></g-file-field></g-form>`);
    $('g-form').value = { cv: 'cv.pdf' };
    expect([await $('g-form').validate(), $('g-form').value, listed($('g-file-field'))]).to.deep.equal([
      true,
      { cv: 'cv.pdf' },
      ['cv.pdf'],
    ]);
  });

  it('reports a wrong limit, and goes on without it', async () => {
    const field = await mount('max-size="lots"');
    await expectErrors('"max-size" must be a size');
    await drop(field, NOTES);
    expect([field.files, field.validity.valid]).to.deep.equal([[NOTES], true]);
  });

  it('takes no drop while it is disabled, nor lets the browser open the file', async () => {
    const field = await mount('disabled');
    expect([(await drop(field, NOTES)).defaultPrevented, field.files]).to.deep.equal([true, []]);
  });
});
