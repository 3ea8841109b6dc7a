import { it } from 'node:test';
import { expect } from 'chai';
import { flush } from '../testing/async.js';
import { lazy } from './lazy.js';

it('lazy reports a chunk that fails to load, and tries again when it is next needed', async ({ mock }) => {
  const logged = mock.method(console, 'error', () => {});
  const attempts = [() => Promise.reject(new Error('offline')), async () => 'module'];
  const chunk = lazy('calendar', () => attempts.shift()());
  expect(chunk.value).to.equal(undefined);
  await flush();
  expect(logged.mock.calls[0].arguments[0]).to.equal('[guiraffe] Could not load the calendar: offline');
  await chunk.load();
  expect(chunk.value).to.equal('module');
});
