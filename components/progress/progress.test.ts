import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import {
  click,
  deep,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  settle,
  textOf,
  until,
} from '../../testing/index.js';

elementContract({
  tags: ['g-progress'],
  load: () => import('./index.js'),
  markup: `<g-progress label="Upload" value="29" max="100"></g-progress>`,
  async works({ $ }) {
    const width = (part) => deep(`[part=${part}]`, $('g-progress')).getBoundingClientRect().width;
    expect([textOf($('g-progress')), deep('progress', $('g-progress')).position]).to.deep.equal(['Upload 29%', 0.29]);
    await until(() => Math.abs(width('bar') / width('track') - 0.29) < 0.01);
  },
});

describe('g-progress', () => {
  it('keeps within its range, and is indeterminate with no value', async () => {
    const element = (await fixture(`<g-progress></g-progress>`)).$('g-progress');
    for (const [value, position] of [
      [5, 1],
      [-1, 0],
      [0, 0],
      [null, -1],
    ]) {
      element.value = value;
      await settle();
      expect([deep('progress', element).position, element.matches(':state(indeterminate)')]).to.deep.equal([
        position,
        value === null,
      ]);
    }
  });

  it('reports a value that is no number', async () => {
    await fixture(`<g-progress value="half"></g-progress>`);
    await expectErrors('"value" must be a number');
  });

  it('follows an action while it runs, cancels it, and gives the focus back', async () => {
    const work = deferred();
    const action = testAction({
      name: 'export',
      label: 'Export',
      run: ({ signal }) => (signal.addEventListener('abort', work.resolve), work),
    });
    const { $ } = await fixture(`<button>Start</button><g-progress action="export"></g-progress>`);
    expect($('g-progress').checkVisibility()).to.equal(false);
    $('button').focus();
    const result = action.execute();
    action.runs[0].progress(0.999);
    await settle();
    expect(textOf($('g-progress'))).to.equal('Export 99% Cancel');
    await expectAccessible($('g-progress'));
    await click(deep('[part=cancel]'));
    expect((await result).status).to.equal('cancelled');
    await until(() => !$('g-progress').checkVisibility());
    expect(focusedElement()).to.equal($('button'));
  });
});
