// Starts the shop's Django project on loopback, with a new database.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startPython } from '../server/python.mjs';
import { seed } from './seed.mjs';

/** `pager` names a class of `rest_framework.pagination`. Port 0 picks a free one. */
export async function startDjango({ port = 0, pager = 'PageNumberPagination', data = seed() } = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'guiraffe-shop-'));
  const databaseFile = path.join(folder, 'shop.sqlite');
  const server = await startPython(new URL('backend/serve.py', import.meta.url), {
    modules: ['rest_framework', 'django_filters'],
    env: { PORT: port, SHOP_PAGER: pager, SHOP_DATABASE: databaseFile },
    input: data,
    onExit: () => rmSync(folder, { recursive: true }),
  });
  return { ...server, databaseFile };
}
