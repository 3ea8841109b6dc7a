import { lazy } from '../../../core/lazy.js';
import { deferred } from '../../../testing/async.js';
import {
  afterTest,
  endGrace,
  expect,
  expectErrors,
  fixture,
  realGrace,
  takeErrors,
  until,
} from '../../../testing/index.js';
import '../../action/index.js';
import '../../button/index.js';
import { grace } from './mistakes.js';

it('by the real clock, a name that stays unknown is reported, and one that arrives is not', async () => {
  const { after } = grace;
  grace.after = realGrace;
  afterTest(() => (grace.after = after));
  const page = await fixture('');
  const add = (tag, properties) => page.appendChild(Object.assign(document.createElement(tag), properties));
  await Promise.all(['late', 'never'].map((action) => add('g-button', { action }).updateComplete));
  add('g-action', { name: 'late' });
  const errors = [];
  await until(() => errors.push(...takeErrors()));
  expect(errors).to.deep.equal(['[guiraffe] <g-button>: Unknown action "never". Did you mean "late"?']);
});

it('reports no name while a part of the library, which may bring it, is on its way', async () => {
  const chunk = deferred();
  lazy('slow part', () => chunk).preload();
  await fixture('<g-button action="undo"></g-button>');
  endGrace();
  const early = takeErrors();
  chunk.resolve({});
  expect(early).to.deep.equal([]);
  await expectErrors('Unknown action "undo"');
});
