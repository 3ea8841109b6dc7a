import { deep, elementContract, expect, textOf } from '../../testing/index.js';

elementContract({
  tags: ['g-status-bar'],
  load: () => import('./index.js'),
  markup: `<g-status-bar><span>Ready</span><span slot="end">12:00</span></g-status-bar>`,
  works: ({ $ }) =>
    expect([textOf($('g-status-bar')), textOf(deep('[role=status]', $('g-status-bar')))]).to.deep.equal([
      'Ready 12:00',
      'Ready',
    ]),
});
