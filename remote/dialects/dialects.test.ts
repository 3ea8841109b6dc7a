import { describe, it } from 'node:test';
import { PostgrestClient } from '@supabase/postgrest-js';
import { expect } from 'chai';
import { Failure } from '../../core/failure.js';
import { odataRows } from '../../testing/queries/odata.js';
import { HttpError } from '../http-error.js';
import { DIALECTS } from './named.js';

const THIRD_PAGE = { offset: 50, limit: 25, page: 3, sort: [], filters: {}, query: '', searchFields: [] };
const sort = [
  { field: 'total', direction: 'desc' },
  { field: 'customer.name', direction: 'asc' },
];
const filters = { 'customer.name': 'Pine', paid: true, total: { min: 5, max: 9.5 }, placed: { max: '2024-02-29' } };

function ask(name, request, own = '') {
  const parameters = new URLSearchParams(own);
  DIALECTS[name].list({ ...THIRD_PAGE, ...request }, parameters);
  return parameters;
}

const lines = (parameters) => [...parameters].map((pair) => pair.join('='));

describe('every dialect', () => {
  for (const name of Object.keys(DIALECTS)) {
    it(`${name} keeps the parameters of the src, and refuses what would be read as syntax`, () => {
      expect(ask(name, { sort }, 'tag=a&tag=b').getAll('tag')).to.deep.equal(['a', 'b']);
      expect(() => ask(name, { filters: { total: { min: '1 or true' } } })).to.throw(Failure, 'total');
      // PostgREST can quote any name.
      if (name === 'postgrest') return;
      expect(() => ask(name, { sort: [{ field: 'a,b', direction: 'asc' }] })).to.throw(Failure, 'sort by “a,b”');
      expect(() => ask(name, { filters: { 'a[b]': 'x' } })).to.throw(Failure, 'filter by “a[b]”');
    });
  }
});

describe('a list of values', () => {
  const chosen = (name, values, own) => ask(name, { filters: { 'order.state': values } }, own);

  it('goes as the "in" of each server', () => {
    expect(lines(chosen('django', ['open', 2]))).to.include('order__state__in=open,2');
    expect(chosen('json-server', ['open', 2]).getAll('order.state')).to.deep.equal(['open', '2']);
    expect(chosen('odata', ["o'k", 2, '2024-03-04', null]).get('$filter')).to.equal(
      "(order/state eq 'o''k' or order/state eq 2 or order/state eq 2024-03-04 or order/state eq null)",
    );
    const official = new PostgrestClient('http://localhost').from('t').select().in('state', ['a,b', 'c(d)']);
    expect(ask('postgrest', { filters: { state: ['a,b', 'c(d)'] } }).get('state')).to.equal(
      official.url.searchParams.get('state'),
    );
  });

  it('is refused where the server would misread it', () => {
    expect(() => chosen('django', ['Pine, Ltd'])).to.throw(Failure, 'by “Pine, Ltd”');
    for (const empty of [null, '']) expect(() => chosen('django', [empty])).to.throw(Failure, 'empty');
    expect(() => chosen('django', ['a'], 'order__state__in=b')).to.throw(Failure, 'already');
    expect(() => chosen('json-server', ['a'], 'order.state=b')).to.throw(Failure, 'already');
    expect(() => chosen('json-server', [null])).to.throw(Failure, 'empty');
    expect(() => ask('json-server', { filters: { q: ['a'] } })).to.throw(Failure, 'cannot filter');
    expect(() => chosen('spring', ['a'])).to.throw(Failure, 'cannot filter');
  });
});

describe('django', () => {
  it('asks both numbered pagers, with lookups', () => {
    expect(lines(ask('django', { sort, filters, query: 'tea' }, 'ordering=id&search=green'))).to.have.members([
      'page=3',
      'page_size=25',
      'limit=25',
      'offset=50',
      'ordering=-total,customer__name',
      'search=green tea',
      'customer__name__icontains=Pine',
      'paid=true',
      'total__gte=5',
      'total__lte=9.5',
      'placed__lte=2024-02-29',
    ]);
  });

  it('never widens the src', () => {
    const own = 'total__gte=10&total__lte=20&placed__lte=2024-01-01&paid=false';
    expect(lines(ask('django', { filters: { ...filters, paid: false } }, own))).to.include.members([
      'total__gte=10',
      'total__lte=9.5',
      'placed__lte=2024-01-01',
      'paid=false',
    ]);
    expect(() => ask('django', { filters }, own)).to.throw(Failure, 'already has a filter on “paid”');
  });

  it('tells a missing sign-in from a missing permission', () => {
    const isSignedOut = (status, detail) => DIALECTS.django.isSignedOut(new HttpError(status, { detail }));
    expect(isSignedOut(403, 'Authentication credentials were not provided.')).to.equal(true);
    expect(isSignedOut(403, 'You do not have permission to perform this action.')).to.equal(false);
    expect(isSignedOut(403, undefined)).to.equal(false);
  });
});

describe('json-server', () => {
  it('asks for a slice, and counts a last day to its end', () => {
    expect(lines(ask('json-server', { sort, filters, query: 'tea' }, '_page=2&_sort=id&_order=asc'))).to.have.members([
      '_start=50',
      '_limit=25',
      '_sort=total,customer.name',
      '_order=desc,asc',
      'q=tea',
      'paid=true',
      'customer.name_like=Pine',
      'total_gte=5',
      'total_lte=9.5',
      'placed_lte=2024-02-29T24:00',
    ]);
  });

  it('refuses a second search', () => {
    expect(() => ask('json-server', { query: 'tea' }, 'q=green')).to.throw(Failure, 'cannot search');
  });
});

describe('odata', () => {
  it('writes what an independent parser reads, and keeps an own filter whole', () => {
    const row = { kind: 'a', customer: { name: 'Pinewood' }, paid: true, total: 5, placed: '2024-02-29T10:00:00Z' };
    const rows = [row, { ...row, paid: false }, { ...row, kind: 'c' }, { ...row, kind: 'b', total: 9.5 }];
    const parameters = ask('odata', { sort, filters }, "$filter=kind eq 'a' or kind eq 'b'&$orderby=id");
    expect(odataRows(rows, parameters)).to.deep.equal([rows[3], rows[0]]);
    expect(lines(parameters)).to.include.members(['$skip=50', '$top=25', '$count=true']);
  });

  it('adds a phrase to an own search, and gives a time its zone', () => {
    const parameters = ask('odata', { query: 'NOT x', filters: { at: { min: '2024-03-04T10:00' } } }, '$search=a OR b');
    expect(parameters.get('$search')).to.equal('(a OR b) AND "NOT x"');
    expect(parameters.get('$filter')).to.equal(`at ge ${new Date(2024, 2, 4, 10).toISOString()}`);
  });
});

describe('postgrest', () => {
  it('writes the address that Supabase’s client writes', () => {
    const { url } = new PostgrestClient('http://127.0.0.1/')
      .from('orders')
      .select('*,customer:customers(name)')
      .or('kind.eq.a,kind.eq.b')
      .range(50, 74)
      .order('total', { ascending: false })
      .order('customer(name)')
      .ilike('customer.name', '*Pine*')
      .not('customer', 'is', null)
      .eq('paid', true)
      .gte('total', 5)
      .lte('total', 9.5)
      .lt('placed', '2024-03-01')
      .regexIMatch('code', 'a\\*')
      .or('number.ilike."*a,b*",note.ilike."*a,b*"');
    const request = { sort, filters: { ...filters, code: 'a*' }, query: 'a,b', searchFields: ['number', 'note'] };
    const own = 'select=*,customer:customers(name)&or=(kind.eq.a,kind.eq.b)&order=id';
    expect(lines(ask('postgrest', request, own))).to.have.members(lines(url.searchParams));
  });

  it('takes a path that is not embedded for one into JSON, and quotes odd names', () => {
    const odd = { 'a.b.c': 'x', 'a.n': { min: 1 }, order: true, 'a,b': true };
    expect(lines(ask('postgrest', { sort, filters: odd }))).to.include.members([
      'order=total.desc,customer->name.asc',
      'a->b->>c=ilike.*x*',
      'a->n=gte.1',
      '"order"=eq.true',
      '"a,b"=eq.true',
    ]);
  });

  it('refuses a search in no field, or in another table', () => {
    expect(() => ask('postgrest', { query: 'a' })).to.throw(Failure, 'cannot search this list');
    const request = { query: 'a', searchFields: ['customer.name'] };
    expect(() => ask('postgrest', request, 'select=customer(*)')).to.throw(Failure, 'search in “customer.name”');
  });
});

describe('spring', () => {
  it('counts pages from 0, and refuses a filter or a search', () => {
    const expected = ['page=2', 'size=25', 'sort=total,desc', 'sort=customer.name,asc'];
    expect(lines(ask('spring', { sort }, 'sort=id'))).to.deep.equal(expected);
    expect(() => ask('spring', { filters })).to.throw(Failure, 'cannot filter by “customer.name”');
    expect(() => ask('spring', { query: 'tea' })).to.throw(Failure, 'cannot search');
  });
});
