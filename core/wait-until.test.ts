import { describe, it } from 'node:test';
import { expect } from 'chai';
import { approved, askListeners } from './wait-until.js';

function targetWith(...listeners) {
  const target = new EventTarget();
  for (const listener of listeners) target.addEventListener('g-move', listener);
  return target;
}

const answering = (answer) => (event) => event.detail.waitUntil(answer);

describe('waitUntil', () => {
  it('answers at once when there is nothing to wait for', () => {
    const cancel = (event) => event.preventDefault();
    expect(approved(targetWith(), 'g-move', {})).to.equal(true);
    expect(approved(targetWith(cancel), 'g-move', {})).to.equal(false);
    expect(askListeners(undefined, 'g-move', {})).to.deep.equal({ proceed: true, work: [] });
  });

  it('takes only `false` as a veto, from any listener', async () => {
    const ask = (...values) => approved(targetWith(...values.map((v) => answering(Promise.resolve(v)))), 'g-move', {});
    expect(await ask(undefined, null, 0, '')).to.equal(true);
    expect(await ask(true, false)).to.equal(false);
  });

  it('rejects as a listener’s promise does', async () => {
    const error = new Error('Offline');
    const answer = approved(targetWith(answering(Promise.reject(error))), 'g-move', {});
    expect(await Promise.resolve(answer).catch((reason) => reason)).to.equal(error);
  });

  it('refuses a promise that comes after the event', () => {
    const details = [];
    const keep = (event) => details.push(event.detail);
    askListeners(targetWith(keep), 'g-move', {});
    expect(() => details[0].waitUntil(Promise.resolve())).to.throw('during the g-move event');
  });
});
