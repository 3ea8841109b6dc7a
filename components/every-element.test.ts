import { expect } from 'chai';
import * as elements from '../elements.js';
import '../index.js';
import { SAMPLES, SURROUNDINGS, tagOf } from '../testing/every-element.js';
import { deepAll, fixture, parse, settle, takeErrors, until } from '../testing/index.js';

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
