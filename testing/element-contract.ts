import { expect } from 'chai';
import { expectAccessible } from './accessibility.js';
import { expectCollected } from './collection.js';
import { deepAll, fixture, isChromium, parse, settle, sleep, takeErrors } from './page.js';

/**
 * The rules that every element keeps. Call it once, at the top of a test file that does not import these tags itself.
 * Like every test, these run under the strict policy and fail on a violation.
 *
 * - `tags`: the elements that it covers; `markup` holds each at least once.
 * - `load`: imports their registration.
 * - `prepare(container)`: sets properties. It runs before the elements are upgraded.
 * - `works(container)`: uses them and asserts that they do their job. It must be repeatable on the same elements.
 */
export function elementContract({ tags, load, markup, prepare = () => {}, works }) {
  const selector = tags.join();
  const build = () => {
    const content = parse(markup);
    const query = { $: (css) => content.querySelector(css), $$: (css) => [...content.querySelectorAll(css)] };
    prepare(Object.assign(content, query));
    return content;
  };
  let early;

  before(async () => {
    expect(
      tags.filter((tag) => customElements.get(tag)),
      'defined before the contract loaded them',
    ).to.deep.equal([]);
    early = await fixture(build());
    await load();
    await settle();
    expect(takeErrors()).to.deep.equal([]);
  });

  describe(`${tags.join(', ')}: the element contract`, () => {
    it('works when it is defined late', async () => {
      for (const tag of tags) expect(early.$(tag)?.matches(':defined'), tag).to.equal(true);
      await works(early);
    });

    it('works after a move, and after being away', async () => {
      const container = await fixture(build());
      await works(container);
      const elsewhere = document.createElement('div');
      elsewhere.append(...container.childNodes);
      container.append(elsewhere);
      await settle();
      await works(container);
      elsewhere.remove();
      await sleep(20);
      container.append(elsewhere);
      await settle();
      await works(container);
    });

    it('leaves its hosts and their children as written', async () => {
      const content = build();
      const describeAll = (root) =>
        [...root.querySelectorAll('*')].map((element) => [
          element.localName,
          element.childNodes.length,
          ...[...element.attributes].map(({ name, value }) => `${name}=${value}`),
        ]);
      const written = describeAll(content);
      expect(describeAll(await fixture(content))).to.deep.equal(written);
    });

    it('has a setter for each attribute, and gets its default back when the attribute goes', () => {
      for (const tag of tags) {
        for (const [name, { attribute = name, state, type, oneOf }] of customElements.get(tag).elementProperties) {
          if (attribute === false || state) continue;
          expect(attribute, `the attribute of ${tag}.${name}`).to.match(/^[a-z-]+$/);
          const element = document.createElement(tag);
          const initial = element[name];
          element[name] = initial;
          if (type && type !== String && type !== Boolean) continue;
          element.setAttribute(attribute, oneOf?.at(-1) ?? (typeof initial === 'string' ? initial : ''));
          element.removeAttribute(attribute);
          expect(element[name] ?? null, `${tag}.${name}`).to.equal(initial ?? null);
        }
      }
    });

    it('writes no style attribute from a template', async () => {
      const container = await fixture(build());
      const blocked = deepAll('[style]', container).filter(
        (element) => element.getAttribute('style') && !element.style.length,
      );
      expect(blocked).to.deep.equal([]);
    });

    it('passes axe, in light and dark', async function () {
      if (!isChromium) this.skip();
      await expectAccessible(await fixture(build()));
    });

    it('can be collected once it is removed', async function () {
      // Only there is a forced collection dependable.
      if (!isChromium) this.skip();
      const container = await fixture('');
      await expectCollected(await mountAndRemove(container, build, selector));
    });
  });
}

async function mountAndRemove(container, build, selector) {
  container.append(build());
  await settle();
  const references = container.$$(selector).map((element) => new WeakRef(element));
  container.replaceChildren();
  await settle();
  return references;
}
