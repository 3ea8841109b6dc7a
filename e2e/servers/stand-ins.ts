/** Small servers that answer as the docs of OData, PostgREST and Spring Data REST say. None is the real server. */
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { seed } from '../../examples/shop/seed.mjs';
import { odataRows } from '../../testing/queries/odata.js';
import { postgrestRows } from '../../testing/queries/postgrest.js';
import { sorted } from '../../testing/queries/rows.js';

/** Each gives fewer rows than it is asked for, as servers with a limit of their own do. */
const MAX_ROWS = 40;
const TOO_MANY = 'At most 500 can be ordered.';

const wantsRecord = ({ method, headers }) => method === 'GET' || headers.prefer?.includes('return=representation');

export const odata = {
  idOf: ({ pathname }) => /\((\d+)\)$/.exec(pathname)?.[1],
  list(orders, url) {
    // OData's grammar has no `+` for a space, and strict servers hold to that.
    const query = new URLSearchParams(url.search.replaceAll('+', '%2B'));
    const rows = odataRows(orders, query);
    const [skip, top] = [Number(query.get('$skip')), Number(query.get('$top') ?? Infinity)];
    const body = { value: rows.slice(skip, skip + Math.min(top, MAX_ROWS)) };
    if (query.get('$count') === 'true') body['@odata.count'] = rows.length;
    if (top > MAX_ROWS && skip + MAX_ROWS < rows.length) {
      query.set('$skip', `${skip + MAX_ROWS}`);
      if (query.has('$top')) query.set('$top', `${top - MAX_ROWS}`);
      body['@odata.nextLink'] = `${url.origin}${url.pathname}?${`${query}`.replaceAll('+', '%20')}`;
    }
    return { body };
  },
  record: (order, request) => (wantsRecord(request) ? { body: order } : { status: 204 }),
  refusal: (line) => ({
    status: 400,
    body: { error: { message: 'Invalid', details: [{ target: `Lines/${line}/Quantity`, message: TOO_MANY }] } },
  }),
};

export const postgrest = {
  idOf: ({ searchParams }) => searchParams.get('id')?.replace('eq.', ''),
  list(orders, { searchParams: query }, { headers }) {
    const rows = postgrestRows(orders, query);
    const offset = Number(query.get('offset'));
    const body = rows.slice(offset, offset + Math.min(Number(query.get('limit') ?? Infinity), MAX_ROWS));
    const isCounted = headers.prefer?.includes('count=exact');
    const range = body.length ? `${offset}-${offset + body.length - 1}` : '*';
    const answer = { headers: { 'Content-Range': `${range}/${isCounted ? rows.length : '*'}` }, body };
    if (isCounted && offset > rows.length) return { ...answer, status: 416, body: { message: 'Not satisfiable' } };
    return { ...answer, status: isCounted && body.length < rows.length ? 206 : 200 };
  },
  record: (order, request) => (wantsRecord(request) ? { body: [order] } : { status: 204 }),
  refusal: () => ({ status: 400, body: { code: '23514', message: TOO_MANY, details: 'A check failed.', hint: null } }),
};

export const spring = {
  idOf: ({ pathname }) => /\/(\d+)$/.exec(pathname)?.[1],
  list(orders, url) {
    const query = url.searchParams;
    const [number, size] = [Number(query.get('page')), Math.min(Number(query.get('size') ?? 20), MAX_ROWS)];
    const keys = query.getAll('sort').map((key) => key.split(','));
    const rows = sorted(
      orders,
      keys.map(([field, direction]) => ({ path: field.split('.'), descending: direction === 'desc' })),
    );
    const page = { size, number, totalElements: rows.length, totalPages: Math.ceil(rows.length / size) };
    query.set('page', `${number + 1}`);
    return {
      headers: { 'Content-Type': 'application/hal+json' },
      body: {
        _embedded: { orders: rows.slice(number * size, (number + 1) * size) },
        _links: number + 1 < page.totalPages ? { next: { href: url.href } } : {},
        page,
      },
    };
  },
  record: (order) => ({ body: order }),
  refusal: (line) => ({ status: 400, body: { errors: [{ property: `lines[${line}].quantity`, message: TOO_MANY }] } }),
};

async function answer(kind, orders, request) {
  const url = new URL(request.url, `http://${request.headers.host}`);
  if (!url.pathname.startsWith('/api/orders')) return { status: 404 };
  const id = Number(kind.idOf(url));
  const order = orders.find((order) => order.id === id);
  if (id && !order) return { status: 404 };
  if (request.method === 'GET') return order ? kind.record(order, request) : kind.list(orders, url, request);
  if (request.method === 'DELETE') {
    orders.splice(orders.indexOf(order), 1);
    return { status: 204 };
  }
  const sent = await json(request);
  const line = sent.lines?.findIndex(({ quantity }) => quantity > 500);
  if (line >= 0) return kind.refusal(line);
  if (request.method === 'PATCH') return kind.record(Object.assign(order, sent), request);
  orders.push({ ...sent, id: orders.at(-1).id + 1 });
  return { ...kind.record(orders.at(-1), request), status: 201 };
}

export async function listen(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

export function startStandIn(kind) {
  const { orders } = seed();
  return listen(async (request, response) => {
    const unreadable = ({ message }) => ({ status: 400, body: { message } });
    const { status = 200, headers, body } = await answer(kind, orders, request).catch(unreadable);
    response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(JSON.stringify(body));
  });
}
