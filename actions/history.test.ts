import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { deferred, flush } from '../testing/async.js';
import { ActionRepository, registerMessages } from './index.js';

let repository, name, rename, undo, redo;
beforeEach(() => {
  repository = new ActionRepository();
  name = 'a';
  rename = repository.add({
    name: 'rename',
    label: 'Rename…',
    run({ payload }) {
      const before = name;
      name = payload;
      return before;
    },
    undo: async ({ value }) => (await flush()) ?? (name = value),
  });
  [undo, redo] = [repository.get('undo'), repository.get('redo')];
});

describe('undo and redo', () => {
  it('word a step whose label is a message key', () => {
    registerMessages('en', { 'step.sort': 'Sort rows' });
    repository.history.record({ label: 'step.sort', undo() {}, redo() {} });
    expect(undo.label).to.equal('Undo sort rows');
  });

  it('drop a press that has waited while the user did something new', async () => {
    const [slow, undone] = [deferred(), []];
    const step = (label) => repository.history.record({ label, undo: () => undone.push(label) && slow, redo() {} });
    step('First');
    step('Second');
    const presses = [undo.execute(), undo.execute()];
    await flush();
    step('New');
    slow.resolve();
    await Promise.all(presses);
    expect([undone, repository.history.labels]).to.eql([['Second'], ['First', 'New']]);
  });

  it('are actions that say what they would do', async () => {
    expect(undo).to.include({ label: 'Undo', disabledReason: 'There is nothing to undo' });
    await rename.execute('b');
    expect([undo.label, redo.enabled]).to.deep.equal(['Undo rename', false]);
    await undo.execute();
    expect([name, undo.enabled, redo.label]).to.deep.equal(['a', false, 'Redo rename']);
    await redo.execute();
    expect(name).to.equal('b');
  });

  it('take async steps in the order of the presses', async () => {
    for (const next of 'bcd') await rename.execute(next);
    await undo.execute();
    await Promise.all([undo.execute(), undo.execute(), redo.execute()]);
    expect([name, repository.history.labels]).to.deep.equal(['b', ['Rename…']]);
  });

  it('forget what was undone after something new, even if that comes during the undo', async () => {
    const slow = deferred();
    repository.history.record({ label: 'PDF export', undo: () => slow, redo() {} });
    expect(undo.label).to.equal('Undo PDF export');
    const undone = undo.execute();
    await flush();
    await rename.execute('b');
    slow.resolve();
    await undone;
    expect([repository.history.labels, redo.enabled]).to.deep.equal([['Rename…'], false]);
  });

  it('keep a step whose undo fails, and record no run that failed', async ({ mock }) => {
    mock.method(console, 'error', () => {});
    await repository.add({ name: 'broken', run: () => null.x, undo() {} }).execute();
    repository.history.record({ label: 'Move', undo: () => null.x, redo() {} });
    expect([(await undo.execute()).status, repository.history.labels]).to.deep.equal(['failed', ['Move']]);
  });

  it('keep only the latest steps', async () => {
    repository.history.limit = 2;
    for (const next of 'bcd') await rename.execute(next);
    while (undo.enabled) await undo.execute();
    expect(name).to.equal('b');
  });

  it('take a toggle back and forth', async () => {
    const bold = repository.add({ name: 'bold', checked: false, undo() {} });
    const states = [];
    for (const action of [bold, undo, redo]) states.push((await action.execute()) && bold.checked);
    expect(states).to.deep.equal([true, false, true]);
  });
});

it('has no Alt in its shortcuts, which could take a letter typed with AltGr', () => {
  expect([undo.shortcut, redo.shortcut]).to.deep.equal(['Mod+Z', 'Mod+Shift+Z, Mod+Y']);
});
