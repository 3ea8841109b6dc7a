/** Forced garbage collection, and a count of what else an element could leave behind. Chromium only. */
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { deepAll, endGrace, sleep } from './page.js';

/** Collects until no weak reference leads to an element any more, and fails if some still do. */
export async function expectCollected(references) {
  const alive = () => references.flatMap((reference) => reference.deref()?.localName ?? []);
  for (let attempt = 0; attempt < 10 && alive().length; attempt++) {
    await sleep(attempt * 100);
    // An element that waits for a name to arrive is held until then.
    endGrace();
    await executeServerCommand('collect-garbage');
  }
  expect(tally(alive()), `still alive: ${JSON.stringify(tally(alive()))}`).to.deep.equal({});
}

function tally(names) {
  const counts = {};
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}

/** Runs in the console of the developer tools, which alone has `getEventListeners`. */
function listListeners() {
  const below = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) =>
      element.shadowRoot ? [element, element.shadowRoot, ...below(element.shadowRoot)] : element,
    );
  const { getEventListeners } = this;
  return [window, window.visualViewport, document, document.fonts, ...below(document)].flatMap((target) =>
    Object.values(getEventListeners(target))
      .flat()
      .map(({ type }) => `${type} listener on ${target.localName ?? target.constructor.name}`),
  );
}

async function listeners() {
  const { result } = await executeServerCommand('devtools', {
    method: 'Runtime.evaluate',
    params: {
      expression: `(${listListeners}).call({ getEventListeners })`,
      includeCommandLineAPI: true,
      returnByValue: true,
    },
  });
  expect(result.value, result.description).to.be.an('array').with.length.above(0);
  return result.value;
}

export const openLayers = () => window[Symbol.for('guiraffe.layers')];

/** Counts, by kind, the page's elements, layers and style sheets, and the listeners on all of it. */
export async function census() {
  return tally([
    ...deepAll('*').map(({ localName }) => `<${localName}>`),
    ...openLayers().map(() => 'layer'),
    ...document.adoptedStyleSheets.map(() => 'style sheet'),
    ...(await listeners()),
  ]);
}

/** What there is more of than in an earlier `census`. */
export async function grownSince(before) {
  return Object.entries(await census())
    .filter(([kind, count]) => count > (before[kind] ?? 0))
    .map(([kind, count]) => `${kind}: ${before[kind] ?? 0} → ${count}`);
}
