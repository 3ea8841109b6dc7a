/** For tests that change the address. */
import { click } from './input.js';
import { deepAll, fixture, isWebKit, settle, textOf, until } from './page.js';

const start = location.href.split('#')[0];
afterEach(() => history.replaceState(null, '', start));

/** WebKit refuses more than 100 writes to the history in ten seconds, so on a quick machine a test has to wait its turn. */
if (isWebKit) {
  const writes = [];
  for (const name of ['pushState', 'replaceState']) {
    const write = history[name].bind(history);
    history[name] = (...args) => (writes.push(Date.now()), write(...args));
  }
  beforeEach(() => until(() => writes.filter((time) => time > Date.now() - 10_500).length < 80));
}

/** Shows markup as if the page had been opened at a hash, in an entry of the history that is the last. */
export function openAt(hash, markup) {
  history.pushState(null, '', start + hash);
  return fixture(markup);
}

/** Changes the hash as the user does in the address bar. */
export async function goTo(hash) {
  location.hash = hash;
  await historyEvent('hashchange');
}

export async function goBack() {
  history.back();
  await historyEvent('popstate');
}

async function historyEvent(type) {
  await new Promise((resolve) => window.addEventListener(type, resolve, { once: true }));
  await settle();
}

export const headingOf = (root) => textOf(deepAll('h1', root).find((heading) => heading.checkVisibility()));

/** Presses a button of the message box, once that is there. */
export async function answer(label) {
  const isWanted = (button) => textOf(button) === label && button.checkVisibility();
  await click(await until(() => deepAll('body > g-dialog > g-button').find(isWanted)));
}
