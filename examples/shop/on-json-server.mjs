// The shop on json-server, which keeps its data in memory.
import { readFile } from 'node:fs/promises';
import jsonServer from 'json-server';
import { seed } from './seed.mjs';

export const SHOP_API = '/shop/api/';

/** The page as it is written for Django, with nothing changed but `<g-api>` and the addresses. */
export async function shopPage() {
  const page = await readFile(new URL('index.html', import.meta.url), 'utf8');
  return page
    .replace(/<g-api [^>]*>/, '<g-api base="/api/" dialect="json-server">')
    .replace('/api/orders/?', '/api/orders/?_expand=customer&amp;_sort=id&amp;_order=desc&amp;')
    .replaceAll('/api/', SHOP_API);
}

/** A listener for the requests under `SHOP_API`. */
export const shopApi = () => jsonServer.create().use(SHOP_API, jsonServer.router(seed(), { foreignKeySuffix: '_id' }));
