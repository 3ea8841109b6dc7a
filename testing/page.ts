/** The page that every element test runs in: strict policy, no unexpected error, and clean between tests. */
import { resetMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { grace } from '../components/base/element/mistakes.js';
import { nextFrame } from './clock.js';

export const isChromium = 'chrome' in window || navigator.userAgent.includes('Chrome/');

export const isWebKit = !isChromium && navigator.userAgent.includes('AppleWebKit/');

document.documentElement.lang = 'en-US';
document.head.append(
  Object.assign(document.createElement('meta'), {
    httpEquiv: 'Content-Security-Policy',
    content: "default-src 'self'; require-trusted-types-for 'script'",
  }),
);

const policy = window.trustedTypes?.createPolicy('fixture', { createHTML: (text) => text });
const cleanUps = [];
let errors = [];

document.addEventListener('securitypolicyviolation', (event) =>
  errors.push(`Policy violation: ${event.violatedDirective}`),
);
console.error = (first) => errors.push(String(first));

/** The grace for a name that may still arrive ends when a test says so, and never because the machine is slow. */
const awaitingGrace = [];
export const realGrace = grace.after;
grace.after = (check) => awaitingGrace.push(check);

/** Has every name that is still unknown reported now. */
export function endGrace() {
  for (const check of awaitingGrace.splice(0)) check();
}

/** Runs when the current test ends. */
export function afterTest(cleanUp) {
  cleanUps.push(cleanUp);
}

/** Takes the console errors logged so far. Any that no test takes fails that test. */
export function takeErrors() {
  return errors.splice(0);
}

/** Waits for console errors, and expects exactly one for each pattern or text, in order. */
export async function expectErrors(...expected) {
  await settle();
  const haveArrived = () => errors.length >= expected.length;
  await until(() => haveArrived() || (endGrace(), haveArrived()), `${expected.length} console error(s)`);
  const logged = takeErrors();
  expect(logged, logged.join('\n')).to.have.length(expected.length);
  expected.forEach((wanted, index) => expect(logged[index]).to[wanted instanceof RegExp ? 'match' : 'include'](wanted));
}

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Waits until updates have been rendered and laid out. */
export async function settle() {
  await nextFrame();
  await sleep(0);
}

/** Waits until `check` gives something true, and returns that. */
export async function until(check, what = check.toString()) {
  for (const deadline = Date.now() + 20_000; Date.now() < deadline; await settle()) {
    const value = await check();
    if (value) return value;
  }
  throw new Error(`Waited in vain for ${what}`);
}

/** Parses markup into elements that are not upgraded yet. `style` attributes go through the CSSOM, as the policy asks. */
export function parse(markup) {
  const template = document.createElement('template');
  const text = markup.replaceAll(' style="', ' data-style="');
  template.innerHTML = policy?.createHTML(text) ?? text;
  for (const element of template.content.querySelectorAll('[data-style]'))
    element.style.cssText = element.dataset.style;
  return template.content;
}

/** Shows markup (or nodes) until the test ends. Returns its container, with `$` and `$$` for queries. */
export async function fixture(content) {
  const nodes = typeof content === 'string' ? parse(content) : content;
  // An application's frame brings the page's main landmark with it.
  const container = document.createElement(nodes.querySelector?.('g-app') ? 'div' : 'main');
  container.$ = (selector) => container.querySelector(selector);
  container.$$ = (selector) => [...container.querySelectorAll(selector)];
  container.append(nodes);
  document.body.append(container);
  afterTest(() => container.remove());
  await settle();
  return container;
}

/** Replaces `fetch` until the test ends. `answer` gets each `Request`; the returned list collects them. */
export function stubFetch(answer) {
  const original = window.fetch;
  const requests = [];
  window.fetch = (input, init) => {
    const request = new Request(input, init);
    requests.push(request.clone());
    return new Promise((resolve, reject) => {
      if (request.signal.aborted) return reject(request.signal.reason);
      request.signal.addEventListener('abort', () => reject(request.signal.reason));
      Promise.resolve(request).then(answer).then(resolve, reject);
    });
  };
  afterTest(() => (window.fetch = original));
  return requests;
}

/** Collects the events of some types that reach `target`, until the test ends. */
export function record(target, ...types) {
  const events = [];
  const listener = (event) => events.push(event);
  for (const type of types) {
    target.addEventListener(type, listener);
    afterTest(() => target.removeEventListener(type, listener));
  }
  return events;
}

export const pointer = { moved: false };

afterEach(async function () {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  for (const toast of deepAll('g-toast')) toast.remove();
  awaitingGrace.length = 0;
  if (pointer.moved) await resetMouse();
  pointer.moved = false;
  const unexpected = errors;
  errors = [];
  // Not thrown, which would skip the rest of the file.
  if (unexpected.length && this.currentTest.state === 'passed') {
    Object.assign(this.currentTest, {
      state: 'failed',
      err: new Error(`Unexpected console errors:\n${unexpected.join('\n')}`),
    });
  }
});

/** Every match below `root`, through shadow roots. */
export function deepAll(selector, root = document) {
  const own = root.shadowRoot ? deepAll(selector, root.shadowRoot) : [];
  return own.concat(
    [...root.children].flatMap((child) => [...(child.matches(selector) ? [child] : []), ...deepAll(selector, child)]),
  );
}

/** The first match below `root`, through shadow roots. */
export const deep = (selector, root = document) => deepAll(selector, root)[0];

/** The text that a node shows, through shadow roots and slots, with white space folded. */
export function textOf(node) {
  const collect = (current) => {
    if (current instanceof Text) return current.data;
    if (!(current instanceof Element) || getComputedStyle(current).display === 'none') return '';
    const assigned = current instanceof HTMLSlotElement ? current.assignedNodes() : [];
    return ` ${[...(assigned.length ? assigned : (current.shadowRoot ?? current).childNodes)].map(collect).join('')} `;
  };
  return collect(node).replace(/\s+/g, ' ').trim();
}
