import { expect } from 'chai';
import * as elements from '../elements.js';
import '../index.js';
import { SAMPLES, SURROUNDINGS, tagOf } from '../testing/every-element.js';
import { deepAll, fixture, parse, settle, takeErrors, textOf, type, until } from '../testing/index.js';

const oursIn = (root) => [...root.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('g-'));

it('there is a sample of every element', () => {
  const sampled = SAMPLES.flatMap(({ markup }) => oursIn(parse(markup)).map(({ localName }) => localName));
  const all = Object.values(elements)
    .map((exported) => exported.prototype instanceof HTMLElement && customElements.getName(exported))
    .filter(Boolean);
  expect([...new Set(sampled)]).to.have.members(all);
});

describe('markup in a text property stays text', () => {
  const MARKUP = '<img src="x" onerror="alert(1)">';

  for (const sample of SAMPLES) {
    it(tagOf(sample), async () => {
      const stage = (await fixture(SURROUNDINGS)).$('#stage');
      stage.append(parse(sample.markup));
      await settle();
      for (const element of oursIn(stage)) {
        for (const [name, { type = String, attribute = name, state }] of element.constructor.elementProperties) {
          // A source would be fetched, which is not the point here.
          if (type === String && attribute && !state && name !== 'src') element.setAttribute(attribute, MARKUP);
        }
      }
      await settle();
      expect(deepAll('[onerror]')).to.deep.equal([]);
      stage.replaceChildren();
      await settle();
      // It is no expression, shortcut or name either, which the elements say.
      expect(takeErrors().filter((error) => !error.startsWith('[guiraffe]'))).to.deep.equal([]);
    });
  }
});

it('aria-labelledby names whatever aria-label names', async () => {
  const markupWith = (attribute) =>
    SAMPLES.map(({ markup }, index) =>
      markup
        .replaceAll('f#', `f${index}`)
        .replace(/^<[\w-]+/, `$& ${attribute}`)
        .replace(/ label="\w+"/, ''),
    ).join('');
  const page = await fixture(`${SURROUNDINGS}<p id="heading">Given name</p>`);
  const stage = page.$('#stage');
  const named = () =>
    [...stage.children]
      .filter(({ shadowRoot }) => shadowRoot?.querySelector('[aria-label="Given name"]'))
      .map(({ localName }) => localName);
  stage.append(parse(markupWith('aria-label="Given name"')));
  await settle();
  const expected = named();
  expect(expected).to.include.members(['g-button', 'g-select', 'g-table', 'g-tabs', 'g-dialog']);
  stage.replaceChildren(parse(markupWith('aria-labelledby="heading"')));
  await until(() => named().includes('g-button'));
  expect(named()).to.deep.equal(expected);
});

describe('"sao" finds São Paulo', () => {
  const CITIES = ['Oslo', 'Salem', 'São Paulo'];
  const children = (tag) => CITIES.map((city) => `<${tag} value="${city}" label="${city}">${city}</${tag}>`).join('');
  const citiesIn = (element, selector) => deepAll(selector, element).map(textOf).join().replaceAll(' ', '');

  it('in the query of a table and of a tree', async () => {
    const page = await fixture(`
      <g-table label="Cities" query="sao"></g-table>
      <g-tree label="Cities" query="sao">${children('g-tree-item')}</g-tree>`);
    page.$('g-table').rows = CITIES.map((name) => ({ name }));
    await until(() => citiesIn(page, '[role=gridcell], [role=treeitem]') === 'SãoPaulo,SãoPaulo');
  });

  it('typed into a combo box and into the palette', async () => {
    const actions = CITIES.map((city, index) => `<g-action name="go${index}" label="${city}"></g-action>`);
    const page = await fixture(`${actions.join('')}
      <g-combo-box label="City">${children('g-option')}</g-combo-box><g-command-palette></g-command-palette>`);
    for (const element of page.$$('g-combo-box, g-command-palette')) {
      element.show();
      await until(() => citiesIn(element, '[role=option]').includes('Oslo'));
      await type('sao');
      await until(() => citiesIn(element, '[role=option]') === 'SãoPaulo');
      element.close();
    }
  });

  it('typed ahead in a list', async () => {
    const list = (await fixture(`<g-list-box label="City">${children('g-option')}</g-list-box>`)).$('g-list-box');
    list.focus();
    await type('sao');
    expect(list.value).to.equal('São Paulo');
  });
});
