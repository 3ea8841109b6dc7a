import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { deferred, flush } from '../testing/async.js';
import { parseEnablerSpec } from './enabler-spec.js';
import { ActionRepository, enabler, inverse, UsageError } from './index.js';

let repository;
beforeEach(() => {
  repository = new ActionRepository();
  for (const name of ['cut', 'copy']) repository.add({ name, groups: ['edit'] });
  repository.add({ name: 'stop', enabled: false });
});
const enabled = () => ['cut', 'copy', 'stop'].filter((name) => repository.get(name).enabled).join(' ');

describe('enabler specs', () => {
  it('allow any case of prefix, spaces, and a last comma', () => {
    expect(parseEnablerSpec(' actiONGroup : Edit ,! comp:b,')).to.deep.equal([
      { kind: 'actiongroup', name: 'Edit', inverted: false },
      { kind: 'comp', name: 'b', inverted: true },
    ]);
  });

  for (const item of ['', 'save', 'action:', 'action:a b', 'action:a:b', 'acton:a']) {
    it(`point at the bad item "${item}"`, () => {
      expect(() => enabler(`action:a, ${item}, comp:c`)).to.throw(UsageError, `Bad item 2 ("${item}")`);
    });
  }

  it('give items or a UsageError for any text', () => {
    const text = fc.array(fc.oneof(fc.constantFrom('action', 'comp', ':', ',', '!', ' '), fc.string({ maxLength: 2 })));
    const check = (parts) => {
      try {
        expect(parseEnablerSpec(parts.join('')).every(({ name }) => /^\S+$/.test(name))).to.equal(true);
      } catch (error) {
        expect(error).to.be.instanceOf(UsageError);
      }
    };
    fc.assert(fc.property(text, check), { seed: 1, numRuns: 1000 });
  });
});

describe('enablers', () => {
  it('apply to actions, groups, inverses and one’s own, in a chain', () => {
    const applied = [];
    const own = { apply: (on) => applied.push(on), hold: () => () => {} };
    const chain = enabler(['actiongroup:edit', inverse(repository.get('stop')), inverse(own)], repository);
    chain.apply(false);
    expect([enabled(), applied]).to.deep.equal(['stop', [true]]);
    inverse(chain).apply(false);
    expect([enabled(), applied]).to.deep.equal(['cut copy', [true, false]]);
  });

  it('count holds, inverted ones too, and leave disabled what was disabled', () => {
    repository.get('copy').enabled = false;
    const [first, second] = [1, 2].map(() => enabler('actiongroup:edit, !action:stop', repository).hold('Busy'));
    expect([enabled(), repository.get('cut').disabledReason]).to.deep.equal(['stop', 'Busy']);
    first();
    first();
    expect(enabled()).to.equal('stop');
    second();
    expect(enabled()).to.equal('cut');
  });

  it('change nothing if a name is unknown, or one of them throws', () => {
    const broken = { apply() {}, hold: () => null.x };
    expect(() => enabler('action:cut, action:cpoy', repository).apply(false)).to.throw('Did you mean "copy"?');
    expect(() => enabler(['action:cut', broken], repository).hold()).to.throw(TypeError);
    expect(enabled()).to.equal('cut copy');
  });

  it('report a group with no members', ({ mock }) => {
    const logged = mock.method(console, 'error', () => {});
    enabler('actiongroup:edti', repository).apply(false);
    expect(logged.mock.calls[0].arguments[0]).to.include('Did you mean "edit"?');
  });
});

describe('disables and enables', () => {
  it('hold from scheduling to the end, however it ends, then enable', async ({ mock }) => {
    mock.method(console, 'error', () => {});
    const [blocker, work] = [deferred(), deferred()];
    repository.queue.submit({ execute: () => blocker });
    const action = repository.add({
      name: 'sync',
      label: 'Sync',
      command: { execute: () => work },
      disables: 'actiongroup:edit',
      enables: 'action:stop',
    });
    const result = action.execute();
    expect([enabled(), repository.get('cut').disabledReason]).to.deep.equal(['', 'Wait for “Sync” to finish']);
    blocker.resolve();
    await flush();
    work.reject(new Error('No'));
    expect([(await result).status, enabled()]).to.deep.equal(['failed', 'cut copy stop']);
  });

  it('fail before the work if a name is unknown', async ({ mock }) => {
    mock.method(console, 'error', () => {});
    const run = mock.fn();
    const { error } = await repository.add({ name: 'a', run, disables: 'action:nothing' }).execute();
    expect([error.name, run.mock.callCount()]).to.deep.equal(['UsageError', 0]);
  });
});
