import { elementContract, expect } from '../../testing/index.js';
import { boxIn } from '../../testing/layout.js';
import '../button/index.js';

elementContract({
  tags: ['g-button-layout'],
  load: () => import('./index.js'),
  markup: `<g-button-layout style="width: 600px"><g-button>OK</g-button><g-button>Not this time</g-button></g-button-layout>`,
  works({ $, $$ }) {
    const [first, second] = $$('g-button').map((button) => boxIn($('g-button-layout'), button));
    expect(first[2]).to.equal(second[2]).and.be.within(70, 160);
    expect(second[0] + second[2]).to.be.closeTo(600, 1);
  },
});
