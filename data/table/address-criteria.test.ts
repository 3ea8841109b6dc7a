import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parametersOf } from '../../core/routing/query.js';
import { readCriteria, writeCriteria } from './address-criteria.js';

const column = (field, type, rest) => ({ field, type, sorts: true, groups: true, filters: 'type', ...rest });
const COLUMNS = [
  column('name', 'text'),
  column('Total, net', 'number'),
  column('placed', 'date'),
  column('paid', 'boolean'),
  column('status', 'text', { filters: 'values' }),
  column('secret', 'text', { sorts: false, groups: false, filters: undefined }),
];
const NONE = { sort: [], groupBy: [], filters: {} };
const USUAL = { sort: [{ field: 'id', direction: 'desc' }], groupBy: ['status'], filters: { paid: true } };
const read = (query, initial = NONE) => readCriteria(parametersOf(query), COLUMNS, initial);

test('criteria come back as they were, with the types of their values', () => {
  const criteria = {
    sort: [
      { field: 'Total, net', direction: 'desc' },
      { field: 'name', direction: 'asc' },
    ],
    groupBy: ['status', 'paid'],
    filters: {
      name: '1..2',
      'Total, net': { min: 0, max: 1e21 },
      placed: { max: '2024-03-04' },
      paid: false,
      status: ['open', 7, '7', '007', true, 'true', null, '', '"a"'],
    },
  };
  for (const [wanted, initial] of [
    [criteria, NONE],
    [criteria, USUAL],
    [NONE, USUAL],
  ]) {
    assert.deepEqual(readCriteria(writeCriteria(wanted, initial), COLUMNS, initial), wanted);
  }
});

test('only what differs from the start is written', () => {
  assert.deepEqual(writeCriteria(USUAL, USUAL), []);
  assert.deepEqual(writeCriteria({ ...USUAL, groupBy: ['name'] }, USUAL), [['group', 'name']]);
});

test('what the user could not have asked for is ignored', () => {
  const queries = [
    'sort=nope,-secret,__proto__&group=secret,constructor',
    'secret.contains=a&nope.is=true&__proto__.contains=a&filter=x',
    'Total,+net.min=abc&Total,+net.max=1e999&placed.min=5&placed.max=2024-13-45&name.min=5&name.is=true',
    'paid.is=maybe&paid.contains=a&name.in=a&status.contains=a',
  ];
  for (const query of queries) assert.deepEqual(read(query, USUAL), USUAL, query);
  assert.deepEqual(read('sort=nope,-name,name').sort, [{ field: 'name', direction: 'desc' }]);
});
