// The shop on json-server, which keeps its data in memory.
import { readFile } from 'node:fs/promises';
import jsonServer from 'json-server';
import { seed } from './seed.mjs';
import { statsOf } from './stats.mjs';

export const SHOP_API = '/shop/api/';

/** The page as it is written for Django, with nothing changed but `<g-api>` and the addresses. */
export async function shopPage() {
  const page = await readFile(new URL('index.html', import.meta.url), 'utf8');
  return page
    .replace(/<g-api [^>]*>/, '<g-api base="/api/" dialect="json-server">')
    .replaceAll('/api/orders/?', '/api/orders/?_expand=customer&amp;_sort=id&amp;_order=desc&amp;')
    .replace(/placed__(gte|lte)=/g, 'placed_$1=')
    .replaceAll('/api/', SHOP_API);
}

/** A listener for the requests under `SHOP_API`. */
export function shopApi(data = seed()) {
  const router = jsonServer.router(data, { foreignKeySuffix: '_id' });
  return jsonServer
    .create()
    .get(`${SHOP_API}stats/`, (request, response) => response.json(statsOf(router.db.getState())))
    .use(SHOP_API, router);
}
