import assert from 'node:assert/strict';
import { test } from 'node:test';
import { computed } from '../core/signals.js';
import { ActionRepository } from './repository.js';
import { highlight, searchActions } from './search.js';

function repositoryOf(labels) {
  const repository = new ActionRepository();
  labels.forEach((label, index) => repository.add({ name: `a${index}`, label }));
  return repository;
}
const labelsOf = (actions) => actions.map(({ label }) => label);
const find = (query, ...labels) => labelsOf(searchActions(repositoryOf(labels), query));
const marked = (label, query) =>
  highlight(label, query)
    .map(({ text, matched }) => (matched ? `[${text}]` : text))
    .join('');

test('ranks the start of the label, of a word, the middle of one, and scattered letters, in that order', () => {
  const ranked = ['Save', 'Save as', 'Quick save', 'Autosave', 'Show all views here'];
  assert.deepEqual(find('save', 'Open', ...ranked.toReversed()), ranked);
  assert.deepEqual(find('nf', 'Confirm', 'New folder'), ['New folder', 'Confirm']);
});

test('needs every word of the query, in any order', () => {
  assert.deepEqual(find(' csv  exp ', 'Export as CSV', 'Import CSV', 'Export'), ['Export as CSV']);
});

test('ignores case, accents and width, in the label and in the query', () => {
  const pairs = {
    Öffnen: 'offn',
    Resume: 'RÉSUMÉ',
    Schließen: 'schliess',
    Wyślij: 'wysl',
    Łącz: 'lacz',
    İndir: 'ind',
    Κλείσιμο: 'κλει',
    Save: 'ｓａ',
    저장: '저',
  };
  for (const [label, query] of Object.entries(pairs)) assert.deepEqual(find(query, label, 'Other'), [label]);
});

test('takes signs as text', () => {
  assert.deepEqual(find('.*', 'Anything', 'Find .* files'), ['Find .* files']);
  assert.deepEqual(find('(', 'Anything'), []);
});

test('with no query keeps the order, puts disabled actions last, and follows changes', () => {
  const repository = repositoryOf(['Paste', 'Copy', 'Cut']);
  const found = computed(() => labelsOf(searchActions(repository, '')));
  assert.deepEqual(found.value, ['Paste', 'Copy', 'Cut']);
  repository.get('a0').enabled = false;
  repository.get('a1').visible = false;
  assert.deepEqual(found.value, ['Cut', 'Paste']);
});

test('searches a label that has changed', () => {
  const repository = repositoryOf(['Play']);
  assert.equal(searchActions(repository, 'pause').length, 0);
  repository.get('a0').label = 'Pause';
  assert.equal(searchActions(repository, 'pause').length, 1);
});

test('marks the best places, and whole characters', () => {
  assert.equal(marked('Reset settings', 'set'), 'Reset [set]tings');
  assert.equal(marked('Toggle grid lines', 'tgl'), '[T]oggle [g]rid [l]ines');
  assert.equal(marked('Cafe\u0301 😀', 'fe'), 'Ca[fe\u0301] 😀');
  assert.equal(marked('😀 Größe', 'osse'), '😀 Gr[öße]');
  assert.equal(marked('Open', ''), 'Open');
});

test('finds any subsequence of a label, and marks just its letters', () => {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let round = 0; round < 500; round++) {
    const label = `a${Array.from({ length: random(14) }, () => 'abAB c'[random(6)]).join('')}`;
    const query = [...label].filter((letter) => letter !== ' ' && random(2)).join('');
    assert.deepEqual(find(query, label), [label]);
    const pieces = highlight(label, query);
    assert.equal(pieces.map(({ text }) => text).join(''), label);
    const letters = pieces.map(({ text, matched }) => (matched ? text : '')).join('');
    assert.equal(letters.toLowerCase(), query.toLowerCase());
  }
});
