import { deep, elementContract, expect, textOf } from '../../testing/index.js';

elementContract({
  tags: ['g-badge'],
  load: () => import('./index.js'),
  markup: ['neutral', 'info', 'success', 'warning', 'danger']
    .map((name) => `<g-badge variant="${name}" label="${name}"></g-badge>`)
    .join(''),
  works({ $$ }) {
    expect(textOf($$('g-badge')[1])).to.equal('info');
    expect(new Set($$('g-badge').map((badge) => getComputedStyle(deep('span', badge)).color)).size).to.equal(5);
  },
});
