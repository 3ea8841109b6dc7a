import { deep, elementContract, expect } from '../../testing/index.js';

elementContract({
  tags: ['g-spinner'],
  load: () => import('./index.js'),
  markup: `<p style="font-size: 28px"><g-spinner></g-spinner></p>`,
  works: ({ $ }) =>
    expect([$('g-spinner').offsetWidth, deep('[role=progressbar]', $('g-spinner')).ariaLabel]).to.deep.equal([
      32,
      'Loading',
    ]),
});
