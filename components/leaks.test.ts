import { showPrompt, toast } from '../index.js';
import { census, expectCollected, grownSince, openLayers } from '../testing/collection.js';
import { SAMPLES, SURROUNDINGS, tagOf } from '../testing/every-element.js';
import { click, deep, expect, fixture, isChromium, parse, press, settle, until } from '../testing/index.js';

/** Enough copies that a leak stands out from the one or two elements that the browser itself holds on to. */
const TIMES = 40;
/** Each round has crowds of copies that a script uses, and one more for each use with real keys and mouse. */
const ROUNDS = 2;
const CROWDS = 2;
const CROWD = Math.ceil(TIMES / ROUNDS / CROWDS);

const copiesOf = (markup, length) =>
  parse(Array.from({ length }, (_, index) => markup.replaceAll('f#', `f${index}`)).join(''));

/** Through shadow roots. It is quicker than `deepAll`, which counts with such crowds. */
function oursIn(root, found = []) {
  if (root.shadowRoot) oursIn(root.shadowRoot, found);
  for (const element of root.querySelectorAll('*')) {
    if (element.localName.startsWith('g-')) found.push(element);
    if (element.shadowRoot) oursIn(element.shadowRoot, found);
  }
  return found;
}

/** Adds copies, uses them and removes them. Returns a weak reference to each of our elements that came with that. */
async function addUseAndRemove(page, content, use) {
  const stage = page.$('#stage');
  const before = new Set(oursIn(page));
  const added = () => oursIn(page).flatMap((element) => (before.has(element) ? [] : new WeakRef(element)));
  stage.append(content);
  await settle();
  await use([...stage.children]);
  // The form keeps what it has worked out from its fields.
  const { form } = page.$('g-form');
  void [form.errors, form.valid, form.output];
  const references = added();
  stage.replaceChildren();
  return references;
}

const useCrowd = (page, { markup, prepare, script }) =>
  addUseAndRemove(page, copiesOf(markup, CROWD), async (crowd) => {
    const checks = crowd.map((element) => (prepare?.(element), script?.(element, page)));
    crowd.at(-1).focus();
    await settle();
    for (const check of checks) await check?.();
  });

async function round(page, sample) {
  const { markup, prepare, uses = [] } = sample;
  const references = [];
  for (let count = 0; count < CROWDS; count++) references.push(...(await useCrowd(page, sample)));
  for (const use of uses) {
    const used = await addUseAndRemove(page, copiesOf(markup, 1), async ([element]) => {
      prepare?.(element);
      await element.settled;
      await use(element, page);
    });
    references.push(...used);
    await use.afterwards?.(page);
    // Now, since the next press would dismiss one.
    await until(() => !openLayers().length, 'the layers to close');
  }
  return references;
}

/** The browser keeps what was last pressed, and typed into. */
async function moveOn(page) {
  await click(page.$('#target'));
  await press('a');
}

async function expectNothingLeft(sample) {
  const page = await fixture(SURROUNDINGS);
  const references = [];
  let before;
  for (let count = 0; count < ROUNDS; count++) {
    references.push(...(await round(page, sample)));
    // The browser keeps the input that had the focus last.
    page.$('#target').focus();
    await settle();
    // The first round sets up what serves the whole page.
    before ??= await census();
  }
  expect(references.length).to.be.at.least(TIMES);
  const grown = await grownSince(before);
  expect(grown, grown.join(', ')).to.deep.equal([]);
  if (sample.uses) await moveOn(page);
  await expectCollected(references);
}

/** Uses an element, then takes away what is inside it, and returns a weak reference to each of ours among that. */
async function useAndEmpty(page, { markup, prepare }, use) {
  page.$('#stage').append(copiesOf(markup, 1));
  const parent = page.$('#stage').firstElementChild;
  prepare?.(parent);
  await settle();
  await parent.settled;
  await use(parent, page);
  const references = [...parent.children]
    .flatMap((child) => [child, ...oursIn(child)])
    .map((each) => new WeakRef(each));
  // An element with no template reports that, if the test lasts long enough.
  const templates = [...parent.querySelectorAll(':scope > template')].map((template) => template.cloneNode(true));
  parent.replaceChildren(...templates);
  await use.afterwards?.(page);
  return references;
}

describe('leaks', () => {
  before(function () {
    // Only its driver can force a collection.
    if (!isChromium) this.skip();
  });

  describe('added, used and removed many times, it leaves nothing behind', () => {
    for (const sample of SAMPLES) it(tagOf(sample), () => expectNothingLeft(sample));
  });

  describe('an element that stays lets go of the children that it was used with', () => {
    for (const sample of SAMPLES.filter(({ markup, uses }) => uses && /><(g-|template)/.test(markup))) {
      it(tagOf(sample), async () => {
        const page = await fixture(SURROUNDINGS);
        const references = await useAndEmpty(page, sample, sample.uses[0]);
        expect(references).not.to.deep.equal([]);
        await moveOn(page);
        await expectCollected(references);
      });
    }
  });

  it('a toast and a message box that a function has made go once they are closed', async () => {
    const page = await fixture(SURROUNDINGS);
    const references = [new WeakRef(toast('Saved', { action: 'save' }))];
    await click(await until(() => deep('[part~=dismiss]')));
    const answer = showPrompt('Name');
    await until(() => deep('g-text-field:focus-within'));
    references.push(new WeakRef(deep('g-dialog')), new WeakRef(deep('g-text-field')));
    await press('z', 'Enter');
    expect(await answer).to.equal('z');
    await moveOn(page);
    await expectCollected(references);
  });
});
