import { describe, it } from 'node:test';
import { expect } from 'chai';
import { deferred, flush } from '../testing/async.js';
import { ActionRepository, CommandQueue, effect } from './index.js';

const statuses = async (results) => (await Promise.all(results)).map(({ status }) => status).join(' ');
const untilAborted = ({ signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject));

describe('CommandQueue', () => {
  it('runs one at a time, in order, with its hooks, and shows what is pending', async () => {
    const queue = new CommandQueue();
    const log = [];
    effect(() => void log.push(queue.pending));
    const command = (name, execute) => ({
      execute: (context) => log.push(name) && execute(context),
      onError: ({ message }) => log.push(message),
      onFinally: ({ status }) => log.push(status),
    });
    const first = deferred();
    const results = [
      queue.submit(command('a', ({ progress }) => progress(0.5) ?? first)),
      queue.submit(command('b', () => 7)),
    ];
    expect(queue.progress).to.equal(0.5);
    first.reject(new Error('oops'));
    expect((await Promise.all(results))[1]).to.deep.equal({ status: 'done', value: 7 });
    expect(log).to.deep.equal([0, 1, 'a', 2, 'oops', 'failed', 1, 'b', 'done', 0]);
  });

  it('is never stalled by a hook that throws, and never fails in silence', async ({ mock }) => {
    const logged = mock.method(console, 'error', () => {});
    const queue = new CommandQueue();
    const fail = () => null.x;
    const commands = [
      { execute: fail, onError: fail, onFinally: async () => fail() },
      { execute: fail },
      { execute() {} },
    ];
    expect(await statuses(commands.map((command) => queue.submit(command)))).to.equal('failed failed done');
    expect([queue.pending, logged.mock.callCount()]).to.deep.equal([0, 3]);
  });

  it('runs a command once that is submitted as the last one ends', async ({ mock }) => {
    const queue = new CommandQueue();
    const execute = mock.fn();
    queue.submit({ execute() {} });
    const stop = effect(() => void (queue.pending || (stop(), queue.submit({ execute }))));
    await flush();
    expect([execute.mock.callCount(), queue.pending]).to.deep.equal([1, 0]);
  });

  it('drains on shutdown, and takes no more', async () => {
    const queue = new CommandQueue();
    const results = [queue.submit({ execute: flush }), queue.submit({ execute: flush })];
    const down = queue.shutdown();
    results.push(queue.submit({ execute: flush }));
    await down;
    expect([queue.pending, await statuses(results)]).to.deep.equal([0, 'done done blocked']);
  });

  it('aborts and drops on an immediate shutdown', async ({ mock }) => {
    const queue = new CommandQueue();
    const execute = mock.fn();
    const results = [queue.submit({ execute: untilAborted }), queue.submit({ execute, onFinally: execute })];
    await queue.shutdown({ now: true });
    expect([await statuses(results), execute.mock.callCount()]).to.deep.equal(['cancelled cancelled', 0]);
  });
});

describe('an action with a command', () => {
  it('calls a factory for each run, and shares the queue of its parents', async () => {
    const parent = new ActionRepository();
    const action = new ActionRepository(parent).add({
      name: 'double',
      concurrency: 'parallel',
      command: ({ payload }) => ({ execute: ({ progress }) => progress(0.25) ?? payload * 2 }),
    });
    const results = [action.execute(1), action.execute(2)];
    expect([parent.queue.pending, action.progress]).to.deep.equal([2, 0.25]);
    expect((await Promise.all(results)).map(({ value }) => value)).to.deep.equal([2, 4]);
  });

  it('leaves the queue at once when it is cancelled while waiting', async () => {
    const queue = new CommandQueue();
    queue.submit({ execute: untilAborted });
    const action = new ActionRepository().add({ name: 'a', queue, command: { execute: expect.fail } });
    const result = action.execute();
    action.cancel();
    expect([(await result).status, queue.pending]).to.deep.equal(['cancelled', 1]);
  });
});
