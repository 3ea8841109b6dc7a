/** What every element keeps in a page that is not ours: with a reset, another root size, long words, or on paper. */
import { emulateMedia } from '@web/test-runner-commands';
import '../index.js';
import { SAMPLES, tagOf } from '../testing/every-element.js';
import { afterTest, deepAll, expect, fixture, isChromium, settle, textOf, until } from '../testing/index.js';

const SURROUNDINGS = `
  <g-action name="save" label="Save"></g-action>
  <input id="agreed" type="checkbox" checked><input id="target">`;

/** Those whose frames and gaps depend on what they are in. */
const NESTED = `
  <g-splitter><g-tree label="Tree"></g-tree><g-panel>Text</g-panel></g-splitter>
  <g-border-layout><g-toolbar slot="north" label="Tools"></g-toolbar><g-badge slot="west">Text</g-badge></g-border-layout>
  <g-desktop><g-menu-bar slot="top" label="Menus"></g-menu-bar></g-desktop>
  <g-text-field label="Field"><g-icon slot="prefix" name="save"></g-icon></g-text-field>`;

async function showAll(change = (markup) => markup) {
  const markups = SAMPLES.map(({ markup }, index) => `<div>${change(markup.replaceAll('f#', `f${index}`))}</div>`);
  const page = await fixture(`${SURROUNDINGS}<section>${markups.join('')}</section>${NESTED}`);
  const boxes = [...page.$('section').children];
  SAMPLES.forEach(({ prepare }, index) => prepare?.(boxes[index].firstElementChild));
  await Promise.all(page.$$('g-table, g-tree').map(({ settled }) => settled));
  await settle();
  return Object.assign(page, { boxes });
}

/** A sheet that comes before those of the library, as the page's own do. */
function addPageStyles(text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  document.adoptedStyleSheets.unshift(sheet);
  afterTest(() => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)));
}

/** For each of our elements, its tag and the values of some properties. */
const stylesIn = (page, names) =>
  deepAll('*', page)
    .filter(({ localName }) => localName.startsWith('g-'))
    .map((element) => [element.localName, ...names.map((name) => getComputedStyle(element)[name])].join(' | '));

const RESET = '* { border: 0 solid; margin: 0; padding: 0 }';

for (const [name, reset, own] of [
  ['a reset', RESET, 'g-table { border: 0 } .thick { border: 3px solid }'],
  [
    'a reset in a layer',
    `@layer base { ${RESET} }`,
    '@layer base, own; @layer own { g-table { border: 0 } .thick { border: 3px solid } }',
  ],
]) {
  it(`${name} takes no frame and no gap away, and the page’s rule for an element still wins`, async () => {
    const page = await showAll();
    const frames = () => stylesIn(page, ['borderWidth', 'margin', 'padding']);
    const before = frames();
    addPageStyles(reset);
    expect(frames()).to.deep.equal(before);
    addPageStyles(own);
    page.$('g-panel').className = 'thick';
    const widths = ['g-table', 'g-panel'].map((tag) => getComputedStyle(page.$(tag)).borderTopWidth);
    expect(widths).to.deep.equal(['0px', '3px']);
  });
}

it('a small root size changes no text and no size', async () => {
  const page = await showAll();
  const sizes = () => stylesIn(page, ['fontSize', 'minWidth', 'height']).filter((line) => !line.startsWith('g-action'));
  addPageStyles('body > * { font-size: 16px } input { font-size: 13px }');
  const before = sizes();
  addPageStyles('html { font-size: 62.5% }');
  expect(sizes()).to.deep.equal(before);
});

it('text of twice the size is not cut off', async () => {
  addPageStyles('html { font-size: 200% }');
  const page = await showAll();
  const isTooLow = (element) => {
    const { height } = element.getBoundingClientRect();
    return height > 2 && height < parseFloat(getComputedStyle(element).fontSize) * 1.15;
  };
  const boxes = deepAll('.box, .row, .cell, button:not(.step, [part~=stepper]), [role=tab], [role=option]', page);
  expect(getComputedStyle(page.$('g-text-field')).fontSize).to.equal('28px');
  expect(boxes.filter(isTooLow).map((box) => `${box.getRootNode().host?.localName} ${box.className}`)).to.deep.equal(
    [],
  );
});

it('a long word in a label or a text does not widen a phone’s page', async () => {
  const word = 'Donaudampfschifffahrtsgesell'.repeat(4);
  addPageStyles('section { width: 360px } section button { max-width: 100%; overflow: hidden }');
  const page = await showAll((markup) =>
    markup
      .replace(/ label="[^"]*"/g, ` label="${word}"`)
      .replace(/(?<!<(button|span)>)(?<=>)(Text|Apple|A)(?=<\/g-)/g, word),
  );
  const tooWide = SAMPLES.filter((_, index) => page.boxes[index].scrollWidth > 360);
  expect(tooWide.map(tagOf)).to.deep.equal([]);
});

it('a field keeps a usable width in a flex row', async () => {
  addPageStyles('section > div { display: flex }');
  const page = await showAll((markup) => markup.replace(/ label="Field"/, ' aria-label="Field"'));
  const boxes = deepAll('.box, input[type=range]', page.$('section')).filter((box) => box.offsetWidth);
  const narrow = boxes.filter((box) => box.offsetWidth < 96).map((box) => box.getRootNode().host.localName);
  expect(narrow.filter((tag) => !/checkbox|switch|radio/.test(tag))).to.deep.equal([]);
});

describe('on paper', () => {
  const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, paid: id % 2 === 0 }));

  /** Starts to print, once the element is ready for that, and resolves to what it then shows. */
  function print(element) {
    afterTest(() => dispatchEvent(new Event('afterprint')));
    return until(() => dispatchEvent(new Event('beforeprint')) && element.shadowRoot.querySelector('.printout'));
  }

  it('every element keeps its backgrounds, which show what is ticked', async function () {
    if (!isChromium) this.skip();
    const page = await showAll();
    await emulateMedia({ media: 'print' });
    afterTest(() => emulateMedia({ media: 'screen' }));
    const shown = page.$$('section > div > *').filter((element) => element.getBoundingClientRect().height > 0);
    const plain = shown.filter((element) => getComputedStyle(element).printColorAdjust !== 'exact');
    expect(plain.map(({ localName }) => localName)).to.deep.equal([]);
  });

  it('a table shows its header and all rows that match, as they are sorted and rendered', async () => {
    const page = await fixture(`
      <g-table label="Rows" query="Row 1">
        <g-column field="id" label="Number"></g-column>
        <g-column field="name"><template><b>{name}!</b></template></g-column>
        <g-column field="paid"></g-column>
        <g-column field="secret" hidden></g-column>
        <g-column><template><button>Delete</button></template></g-column>
      </g-table>`);
    const table = Object.assign(page.$('g-table'), { rows: rowsOf(200), sort: [{ field: 'id', direction: 'desc' }] });
    await table.settled;
    const { tHead, tBodies, caption } = await print(table);
    const texts = (row) => [...row.cells].map(({ textContent }) => textContent.trim());
    expect(texts(tHead.rows[0])).to.deep.equal(['Number', 'Name', 'Paid']);
    expect(texts(tBodies[0].rows[0])).to.deep.equal(['199', 'Row 199!', 'No']);
    expect([tBodies[0].rows.length, caption]).to.deep.equal([111, null]);
    dispatchEvent(new Event('afterprint'));
    expect(table.shadowRoot.querySelector('.printout')).to.equal(null);
  });

  it('a tree shows up to 10,000 nodes, and says how many it has', async () => {
    const tree = (await fixture('<g-tree label="Nodes"></g-tree>')).$('g-tree');
    tree.nodes = rowsOf(10_001).map(({ id, name }) => ({ id, label: name }));
    await tree.settled;
    const { tBodies, caption } = await print(tree);
    expect(tBodies[0].rows.length).to.equal(10_000);
    expect(textOf(caption)).to.match(/10,000 of 10,001/);
  });
});

it('the tooltip of every element that shows reaches assistive technology, once, and goes again', async () => {
  const page = await showAll();
  const elements = page.boxes
    .map((box) => box.firstElementChild)
    .filter((element) => 'tooltip' in element && element.checkVisibility());
  const mentions = (element) =>
    deepAll('*', element).filter(
      (node) =>
        node.ariaDescription?.includes('A hint') || (!node.firstElementChild && node.textContent.includes('A hint')),
    ).length;
  const counts = () => elements.map((element) => `${element.localName} ${mentions(element)}`);
  for (const element of elements) element.tooltip = 'A hint';
  await until(() => textOf(page.$('section g-badge')).includes('A hint'));
  await settle();
  expect(counts().filter((count) => !count.endsWith(' 1'))).to.deep.equal([]);
  for (const element of elements) element.tooltip = '';
  await settle();
  expect(counts().filter((count) => !count.endsWith(' 0'))).to.deep.equal([]);
});
