import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import * as elements from '../elements.js';
import '../index.js';
import { SAMPLES, SURROUNDINGS } from '../testing/every-element.js';
import { deepAll, fixture, isChromium, parse, settle, sleep, takeErrors } from '../testing/index.js';

const tagOf = ({ markup }) => /[\w-]+/.exec(markup)[0];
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

describe('added, used and removed 1,000 times, it leaves nothing behind', () => {
  const TIMES = 1000;
  const AT_ONCE = 100;

  async function useAndRemove(stage, { markup, use }) {
    const copies = Array.from({ length: AT_ONCE }, (_, index) => markup.replaceAll('f#', `f${index}`));
    stage.append(parse(copies.join('')));
    await settle();
    const added = [...stage.children];
    for (const element of added) use?.(element);
    added.at(-1).focus();
    await settle();
    const references = oursIn(stage).map((element) => new WeakRef(element));
    stage.replaceChildren();
    return references;
  }

  for (const sample of SAMPLES) {
    it(tagOf(sample), async function () {
      // Only Chromium's driver can force a collection.
      if (!isChromium) this.skip();
      this.timeout(120_000);
      const page = await fixture(SURROUNDINGS);
      const references = [];
      for (let count = 0; count < TIMES; count += AT_ONCE) {
        references.push(...(await useAndRemove(page.$('#stage'), sample)));
        // The browser keeps the input that had the focus last.
        page.$('#target').focus();
      }
      expect(references.length).to.be.at.least(TIMES);
      const alive = () => references.filter((reference) => reference.deref()).length;
      // An element that waits for a name to arrive is held for a second.
      for (let attempt = 0; attempt < 8 && alive(); attempt++) {
        await sleep(attempt * 100);
        await executeServerCommand('collect-garbage');
      }
      expect(alive(), 'elements that are still alive').to.equal(0);
    });
  }
});
