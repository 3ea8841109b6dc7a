import { it } from 'node:test';
import { expect } from 'chai';
import { deferred, flush } from '../testing/async.js';
import { Newest, NewestTask } from './newest.js';

it('a new run aborts the last, whenever its signal is asked for', () => {
  const newest = new Newest();
  const early = newest.start().signal;
  const second = newest.start();
  const third = newest.start();
  expect([early.aborted, second.signal.aborted, third.signal.aborted]).to.deep.equal([true, true, false]);
});

it('a task hears only of its newest run, in whatever order the runs end', async () => {
  const task = new NewestTask();
  const heard = [];
  const hear = (outcome) => heard.push(outcome);
  const runs = [deferred(), deferred(), deferred()];
  for (const run of runs) task.run(() => run, hear, hear);
  runs[0].reject('first');
  await flush();
  expect(task.busy).to.equal(true);
  runs[2].resolve('third');
  runs[1].resolve('second');
  await flush();
  expect([heard, task.busy]).to.deep.equal([['third'], false]);
});

it('a task fails if its value cannot be received, and says nothing once it is aborted', async () => {
  const task = new NewestTask();
  const failures = [];
  const start = () =>
    task.run(
      async () => '{',
      JSON.parse,
      (error) => failures.push(error.name),
    );
  start();
  await task.done;
  start();
  task.abort();
  await task.done;
  expect([failures, task.busy]).to.deep.equal([['SyntaxError'], false]);
});
