import { it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { deferred } from '../testing/async.js';
import { ActionRepository, enabler } from './index.js';

const NAMES = ['a', 'b', 'c', 'd'];
const anyName = fc.constantFrom(...NAMES);
const spec = fc
  .array(
    fc.oneof(
      anyName.map((name) => `action:${name}`),
      fc.constant('actiongroup:all'),
    ),
    { minLength: 1, maxLength: 2 },
  )
  .map(String);
const definition = fc.record({
  concurrency: fc.constantFrom('ignore', 'queue', 'restart', 'parallel'),
  disables: fc.option(spec, { nil: undefined }),
  then: fc.subarray(NAMES, { maxLength: 1 }),
  style: fc.constantFrom('async', 'command', 'throws', 'instant'),
});
const step = fc.tuple(
  fc.constantFrom('run', 'run', 'resolve', 'reject', 'cancel', 'hold', 'release'),
  anyName,
  fc.nat(),
  fc.boolean(),
);
const tick = () => new Promise(setImmediate);

it('after any runs, failures, cancels and holds, nothing is left running or disabled', async ({ mock }) => {
  mock.method(console, 'error', () => {});
  const property = fc.asyncProperty(
    fc.tuple(...NAMES.map(() => definition)),
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (definitions, steps) => {
      const repository = new ActionRepository();
      const [work, holds, results] = [[], [], []];
      const take = (list, pick) => list.splice(pick % (list.length || 1), 1)[0];
      const execute = () => work[work.push(deferred()) - 1];
      const styles = {
        async: { run: execute },
        command: { command: { execute } },
        throws: { run: () => null.x },
        instant: {},
      };
      definitions.forEach(({ style, ...options }, index) =>
        repository.add({ name: NAMES[index], groups: ['all'], ...options, ...styles[style] }),
      );

      for (const [kind, name, pick, pause] of steps) {
        if (kind === 'run') results.push(repository.execute(name));
        else if (kind === 'cancel') repository.get(name).cancel();
        else if (kind === 'hold') holds.push({ name, release: enabler(`action:${name}`, repository).hold() });
        else if (kind === 'release') take(holds, pick)?.release();
        else take(work, pick)?.[kind](new Error('Failed on purpose'));
        if (pause) await tick();
        for (const hold of holds) expect(repository.get(hold.name).enabled, 'enabled while held').to.equal(false);
      }

      for (const { release } of holds) release();
      for (await tick(); work.length; await tick()) work.shift().resolve();
      for (const action of repository)
        expect(action, action.name).to.include({ running: false, enabled: true, progress: null });
      expect(repository.queue.pending).to.equal(0);
      await Promise.all(results);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
