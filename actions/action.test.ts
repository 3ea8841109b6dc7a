import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import { expect } from 'chai';
import { deferred, flush } from '../testing/async.js';
import { ActionRepository, computed, effect, signal, UsageError } from './index.js';

let repository;
let logged;
beforeEach(() => {
  repository = new ActionRepository();
  logged = mock.method(console, 'error', () => {});
});
afterEach(() => mock.restoreAll());

const statuses = async (results) => (await Promise.all(results)).map(({ status }) => status);

/** An action whose runs the test ends by hand. */
function manual(options) {
  const runs = [];
  const run = (context) => {
    runs.push(Object.assign(deferred(), context));
    return runs.at(-1);
  };
  return [repository.add({ name: 'work', run, ...options }), runs];
}

describe('Action', () => {
  it('has observable properties, which may be derived', () => {
    const count = signal(1);
    const action = repository.add({ name: 'remove', label: () => `Delete ${count.value}` });
    const seen = [];
    effect(() => void seen.push(`${action.label} ${action.icon}`));
    count.value = 2;
    action.icon = 'trash';
    action.label = '';
    expect(seen).to.deep.equal(['Delete 1 ', 'Delete 2 ', 'Delete 2 trash', 'remove trash']);
  });

  it('is enabled only by its rule, its switch and its holds together', async () => {
    const online = signal(false);
    const action = repository.add({
      name: 'sync',
      enabled: () => online.value || 'Offline',
      disabledReason: 'Not now',
    });
    expect(action.disabledReason).to.equal('Offline');
    expect(await action.execute()).to.deep.equal({ status: 'blocked' });
    online.value = true;
    const [first, second] = [action.disable('Busy'), action.disable()];
    expect(action.disabledReason).to.equal('Busy');
    first();
    first();
    expect(action).to.include({ enabled: false, disabledReason: 'Not now' });
    action.enabled = false;
    second();
    expect(action.enabled).to.equal(false);
    action.enabled = true;
    expect(action).to.include({ enabled: true, disabledReason: '' });
  });

  it('is disabled, loudly, by a rule that throws', () => {
    expect(repository.add({ name: 'a', enabled: () => null.value }).enabled).to.equal(false);
    expect(logged.mock.calls[0].arguments[0]).to.include('"enabled" of action "a"');
  });

  it('finishes synchronous work before execute returns', () => {
    let count = 0;
    const action = repository.add({ name: 'count', run: () => count++ });
    action.execute();
    action.execute();
    expect([count, action.running]).to.deep.equal([2, false]);
  });

  it('never rejects, and never fails in silence', async () => {
    const error = new Error('No');
    const action = repository.add({ name: 'a', run: ({ payload }) => payload() });
    expect(await action.execute(async () => 5)).to.deep.equal({ status: 'done', value: 5 });
    expect(await action.execute(() => Promise.reject(error))).to.deep.equal({ status: 'failed', error });
    expect((await action.execute(null)).status).to.equal('failed');
    expect(logged.mock.callCount()).to.equal(2);
  });

  it('reports progress while it runs, and can be cancelled', async () => {
    const [action, runs] = manual();
    const result = action.execute();
    runs[0].progress(1.5);
    expect(action).to.include({ running: true, progress: 1 });
    action.cancel();
    runs[0].reject(runs[0].signal.reason);
    expect(await result).to.deep.equal({ status: 'cancelled' });
    runs[0].progress(0.5);
    expect(action).to.include({ running: false, progress: null });
    expect(logged.mock.callCount()).to.equal(0);
  });

  for (const [concurrency, started, expected] of [
    ['ignore', 1, ['done', 'blocked']],
    ['queue', 1, ['done', 'done']],
    ['restart', 2, ['cancelled', 'done']],
    ['parallel', 2, ['done', 'done']],
  ]) {
    it(`with concurrency "${concurrency}", two starts end ${expected}`, async () => {
      const [action, runs] = manual({ concurrency });
      const results = [action.execute(), action.execute()];
      await flush();
      expect(runs).to.have.length(started);
      for (const run of runs) {
        expect(action.running).to.equal(true);
        run.resolve();
        await flush();
      }
      expect(await statuses(results)).to.deep.equal(expected);
      expect(action.running).to.equal(false);
    });
  }

  it('flips a toggle, and flips it back on failure', async () => {
    const [action, runs] = manual({ checked: false });
    const result = action.execute();
    expect([action.checked, runs[0].checked]).to.deep.equal([true, true]);
    runs[0].reject(new Error('No'));
    await result;
    expect(action.checked).to.equal(false);
  });

  it('keeps one radio action checked, and leaves a derived state to its source', async () => {
    const radios = ['left', 'right'].map((name) =>
      repository.add({ name, radioGroup: 'align', checked: name === 'left' }),
    );
    await radios[1].execute();
    await radios[1].execute();
    expect(radios.map(({ checked }) => checked)).to.deep.equal([false, true]);
    const bold = signal(false);
    const toggle = repository.add({
      name: 'bold',
      checked: () => bold.value,
      run: ({ checked }) => (bold.value = checked),
    });
    await toggle.execute();
    expect(toggle.checked).to.equal(true);
    bold.value = false;
    expect(toggle.checked).to.equal(false);
  });

  it('runs what follows in order after success, waiting for a follower that is under way', async () => {
    const [reload, runs] = manual({ name: 'reload' });
    const order = [];
    repository.add({ name: 'off', enabled: false });
    repository.add({ name: 'last', run: () => order.push(runs.length) });
    reload.execute();
    const result = repository.add({ name: 'save', then: ['reload', 'off', 'last'] }).execute();
    for (const run of runs) {
      run.resolve();
      await flush();
    }
    expect([(await result).status, order]).to.deep.equal(['done', [2]]);
  });

  it('refuses a circle of "then" before anything runs', async () => {
    const [action, runs] = manual({ then: ['b'] });
    repository.add({ name: 'b', then: ['work'] });
    expect((await action.execute()).error.message).to.include('work → b → work');
    expect(runs).to.have.length(0);
  });

  it('takes its payload from the input with the best claim, and refuses a tie', async () => {
    const action = repository.add({ name: 'save', run: ({ payload }) => payload });
    const input = (claim, value) => action.addInput({ claim: () => claim, submit: (send) => send(value) });
    input(1, 'shown');
    const release = input(2, 'focused');
    expect((await action.execute()).value).to.equal('focused');
    release();
    input(1, 'also shown');
    expect((await action.execute()).error.message).to.include('Several forms');
  });

  it('throws for a wrong definition', () => {
    expect(() => repository.add({ name: 'a', lable: 'A' })).to.throw(UsageError, 'Did you mean "label"?');
    expect(() => repository.add({ name: 'a', concurrency: 'que' })).to.throw('Did you mean "queue"?');
    expect(() => repository.add({ name: 'a', groups: 'edit' })).to.throw('array of names');
    expect(() => repository.add({ name: 'a', run: 'save' })).to.throw('must be a function');
    expect(() => repository.add({ name: 'two words' })).to.throw('needs a name');
    expect(repository.names).to.deep.equal([]);
  });
});

describe('ActionRepository', () => {
  it('looks up names and groups through its parents, where the nearest namesake wins', () => {
    const child = new ActionRepository(repository);
    const [, copy] = ['cut', 'copy'].map((name) => repository.add({ name, groups: ['edit'] }));
    const paste = child.add({ name: 'paste', groups: ['edit'] });
    const cut = child.add({ name: 'cut' });
    expect(child.get('cut')).to.equal(cut);
    expect(child.names).to.deep.equal(['paste', 'cut', 'copy']);
    expect(child.group('edit')).to.have.ordered.members([paste, copy]);
    expect([child.remove('copy'), child.remove('cut'), child.has('cut'), repository.has('paste')]).to.deep.equal([
      false,
      true,
      true,
      false,
    ]);
    expect(() => (repository.parent = child)).to.throw('its own ancestor');
  });

  it('throws for an unknown name, with the nearest one', () => {
    repository.add({ name: 'save' });
    expect(() => repository.get('svae')).to.throw('Unknown action "svae". Did you mean "save"?');
    expect(() => repository.execute('svae')).to.throw(UsageError);
  });

  it('wakes only those who wait for the name that changed', () => {
    let lookups = 0;
    const found = computed(() => ++lookups && repository.has('a'));
    effect(() => void found.value);
    repository.add({ name: 'b' });
    expect(lookups).to.equal(1);
    repository.add({ name: 'a' });
    expect(found.value).to.equal(true);
    repository.remove('a');
    expect(found.value).to.equal(false);
  });
});
