import { describe, it } from 'node:test';
import { expect } from 'chai';
import ts from 'typescript';
import { action, ActionRepository, actions, and, bind, defineActions, invoker, not, or, signal } from './index.js';

describe('bind', () => {
  class Editor {
    dirty = signal(false);
    canClose = signal('Still saving');
    get canSaveAs() {
      return this.dirty.value;
    }
    saveAs({ payload }) {
      return [this, payload];
    }
    close() {}
  }

  it('makes actions of methods, with can… as their rule', async () => {
    const editor = new Editor();
    const { saveAs, close } = bind(editor, ['saveAs', 'close']);
    expect([actions.names, saveAs.label, saveAs.enabled, close.disabledReason]).to.deep.equal([
      ['saveAs', 'close'],
      'Save as',
      false,
      'Still saving',
    ]);
    editor.dirty.value = true;
    expect((await saveAs.execute(1)).value).to.have.ordered.members([editor, 1]);
  });

  it('throws for a missing method, and adds nothing', () => {
    const repository = new ActionRepository();
    expect(() => repository.bind(new Editor(), ['close', 'svaeAs'])).to.throw(
      'Unknown method "svaeAs". Did you mean "saveAs"?',
    );
    expect(repository.names).to.deep.equal([]);
  });
});

describe('@action', () => {
  const source = `
    class Base { @action({ label: 'Store', shortcut: 'F2' }) save() { return 'base'; } plain() {} canSave() { return true; } }
    export class Editor extends Base { save() { return 'override'; } @action({ name: 'quit' }) close() {} }`;

  for (const experimentalDecorators of [false, true]) {
    it(`marks methods under ${experimentalDecorators ? 'experimental' : 'standard'} decorators`, async () => {
      const { outputText } = ts.transpileModule(source, {
        compilerOptions: { target: 'es2022', module: 'esnext', experimentalDecorators },
      });
      globalThis.action = action;
      const { Editor } = await import(`data:text/javascript,${encodeURIComponent(outputText)}`);
      const repository = new ActionRepository();
      repository.bind(new Editor());
      expect(repository.names).to.have.members(['save', 'quit']);
      expect(repository.get('save')).to.include({ label: 'Store', shortcut: 'F2' });
      expect((await repository.execute('save')).value).to.equal('override');
    });
  }
});

describe('invoker', () => {
  it('runs an enabled action for the events that its filter accepts', () => {
    const seen = [];
    const repository = defineActions({ note: { run: ({ event }) => seen.push(event.detail) } });
    const is = (value) => (event) => event.detail === value;
    const target = new EventTarget();
    target.addEventListener('ping', invoker(repository.get('note'), and(or(is(1), is(2), is(3)), not(is(2)))));
    for (const detail of [0, 1, 2, 3]) target.dispatchEvent(new CustomEvent('ping', { detail }));
    repository.get('note').enabled = false;
    target.dispatchEvent(new CustomEvent('ping', { detail: 1 }));
    expect(seen).to.deep.equal([1, 3]);
  });
});
