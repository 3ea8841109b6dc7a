/** Stands in for a server under /shop/, since the catalog is static files. */
import { defineApi } from 'guiraffe';

const LATENCY_MS = 250;

const orders = [120, 59.7, 1480.5, 36, 912.25].map((total, index) => ({
  id: index + 1,
  number: `A-${1001 + index}`,
  total,
  paid: index === 0,
}));

function answer(method: string, path: string, changes: object): Response {
  if (path === '/shop/stats') {
    return Response.json({ orders: orders.length, revenue: orders.reduce((sum, { total }) => sum + total, 0) });
  }
  if (path === '/shop/orders' && method === 'GET') return Response.json(orders);
  if (path === '/shop/orders') orders.push({ id: orders.length + 1, number: '', total: 0, paid: false });
  const order = path === '/shop/orders' ? orders.at(-1) : orders.find(({ id }) => path === `/shop/orders/${id}`);
  return order
    ? Response.json(Object.assign(order, changes))
    : Response.json({ detail: 'Not found.' }, { status: 404 });
}

/** A story's `beforeEach`: it answers until the story is left. */
export const serveShop = () =>
  defineApi({
    base: '/shop/',
    async fetch(url, { method, body }) {
      await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
      return answer(method!, new URL(url).pathname, body ? JSON.parse(body as string) : {});
    },
  });
