/** The servers that the contract runs on, and what a page writes for each. */
import { startPython } from '../../examples/server/python.mjs';
import { startDjango } from '../../examples/shop/on-django.mjs';
import { SHOP_API, shopApi } from '../../examples/shop/on-json-server.mjs';
import { seed } from '../../examples/shop/seed.mjs';
import { signIn } from './django.js';
import { listen, odata, postgrest, spring, startStandIn } from './stand-ins.js';

const DEFAULTS = {
  list: '/api/orders',
  record: '/api/orders/ID',
  searches: true,
  filters: true,
  /** Where the server's objection to a quantity shows: `field`, `toast`, or nowhere because it checks nothing. */
  errors: 'field',
  /** Whether a list that is not paged can be read to its end. */
  givesAll: true,
};

export const BACKENDS = [
  ...['PageNumberPagination', 'LimitOffsetPagination', 'CursorPagination'].map((pager) => ({
    name: `Django REST Framework with ${pager}`,
    start: () => startDjango({ pager }),
    signIn,
    api: 'base="/api/" dialect="django"',
    list: '/api/orders/?ordering=placed',
    record: '/api/orders/ID/',
  })),
  {
    name: 'FastAPI',
    start: () =>
      startPython(new URL('fastapi_orders.py', import.meta.url), { modules: ['fastapi', 'uvicorn'], input: seed() }),
    api: 'base="/api/" list-params="page={page}&per_page={limit}&sort={sort}&search={query}"',
    filters: false,
    givesAll: false,
  },
  {
    name: 'json-server',
    start: () => listen(shopApi()),
    api: `base="${SHOP_API}" dialect="json-server"`,
    list: `${SHOP_API}orders`,
    record: `${SHOP_API}orders/ID`,
    errors: undefined,
  },
  {
    name: 'a stand-in for OData',
    start: () => startStandIn(odata),
    api: 'base="/api/" dialect="odata"',
    record: '/api/orders(ID)',
  },
  {
    name: 'a stand-in for PostgREST',
    start: () => startStandIn(postgrest),
    api: 'base="/api/" dialect="postgrest"',
    record: '/api/orders?id=eq.ID',
    errors: 'toast',
    givesAll: false,
  },
  {
    name: 'a stand-in for Spring Data REST',
    start: () => startStandIn(spring),
    api: 'base="/api/" dialect="spring"',
    searches: false,
    filters: false,
  },
].map((backend) => ({ ...DEFAULTS, ...backend }));
