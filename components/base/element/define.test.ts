import * as elements from '../../../elements.js';
import { VERSION } from '../../../core/version.js';
import { afterTest, expect } from '../../../testing/index.js';

/** A query makes each a module of its own. */
const COPIES = [() => import('./define.ts?1'), () => import('./define.ts?2'), () => import('./define.ts?3')];

/** Loads `define` as one more copy of the library does, on a page whose first copy has the version `first`. */
async function loadCopy(first) {
  const key = Symbol.for('guiraffe.version');
  const [known, { warn }] = [globalThis[key], console];
  const warnings = [];
  afterTest(() => ((globalThis[key] = known), (console.warn = warn)));
  globalThis[key] = first;
  console.warn = (text) => warnings.push(text);
  const { define } = await COPIES.pop()();
  return { define, warnings };
}

describe('a second copy of the library', () => {
  it('can import the classes, which registers none', () => {
    const classes = Object.values(elements).filter((exported) => exported.prototype instanceof HTMLElement);
    expect(classes.length).to.be.above(55);
    expect(classes.map((type) => customElements.getName(type)).filter(Boolean)).to.deep.equal([]);
  });

  it('leaves a tag to the first copy, without a word', async () => {
    const [first, second] = [await loadCopy(undefined), await loadCopy(VERSION)];
    first.define('g-badge', elements.GBadge);
    second.define('g-badge', class extends elements.GBadge {});
    expect(customElements.get('g-badge')).to.equal(elements.GBadge);
    expect([...first.warnings, ...second.warnings]).to.deep.equal([]);
  });

  it('warns once if its version is another, and names both', async () => {
    const { define, warnings } = await loadCopy('0.0.1');
    define('g-spinner', elements.GSpinner);
    expect(warnings).to.deep.equal([`[guiraffe] Version ${VERSION} is on a page that uses 0.0.1.`]);
    expect(customElements.get('g-spinner')).to.equal(elements.GSpinner);
  });
});
