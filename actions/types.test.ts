import { describe } from 'node:test';
import { itCompiles } from '../testing/compiler.js';

const PRELUDE = `
  import { action, ActionRepository, actions, bind, defineActions, enabler, invoker, type RunContext } from './index.js';
  interface Person { name: string }
  const typed = defineActions({
    save: { label: 'Save', run: async ({ payload }: RunContext<Person>) => payload.name.length },
    refresh: { run({ signal }) { signal.throwIfAborted(); } },
  });
  class Editor {
    title = '';
    constructor() { bind(this); }
    @action({ label: 'Save' }) save({ payload }: RunContext<Person>) { return payload.name; }
    close() {}
    resize(width: number) { return width; }
  }`;

for (const experimentalDecorators of [false, true]) {
  describe(`the types, under ${experimentalDecorators ? 'experimental' : 'standard'} decorators`, () => {
    itCompiles(
      import.meta.url,
      { prelude: PRELUDE, options: { experimentalDecorators } },
      {
        accepted: [
          `const length: number | undefined = (await typed.execute('save', { name: 'Ada' })).value;`,
          `typed.execute('refresh'); typed.get('save').label;`,
          `const loose: ActionRepository = typed; new ActionRepository(typed);`,
          `actions.execute('anything', 1); actions.execute('anything');`,
          `const name: string | undefined = (await bind(new Editor(), ['save', 'close']).save.execute({ name: 'Ada' })).value;`,
          `enabler([typed.get('save'), 'action:x']); invoker(typed.get('refresh'));`,
          `actions.add<Person, string>({ name: 'x', run: ({ payload }) => payload.name, undo: ({ value }) => value.length });`,
        ],
        refused: [
          `typed.execute('svae', { name: 'Ada' });`,
          `typed.get('svae');`,
          `typed.execute('save', { nmae: 'Ada' });`,
          `typed.execute('save');`,
          `typed.get('save').execute(5);`,
          `bind(new Editor(), ['open']);`,
          `bind(new Editor(), ['title']);`,
          `bind(new Editor(), ['resize']);`,
          `bind(new Editor(), ['save']).save.execute(5);`,
          `class Wrong { @action() resize(width: number) {} }`,
          `actions.add({ name: 'x', concurrency: 'que' });`,
        ],
      },
    );
  });
}
