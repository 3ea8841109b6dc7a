import type { Dialect } from '../dialect.js';
import { pathOf } from './conditions.js';
import { refusal } from './refusals.js';

/** Spring Data. It has no convention for filters or for a search, so those belong in the `src`. */
export const spring: Dialect = {
  list({ limit, page, sort, filters, query }, parameters) {
    const [filtered] = Object.keys(filters);
    if (filtered !== undefined) throw refusal('filter', filtered);
    if (query) throw refusal('search');

    parameters.set('page', `${page - 1}`);
    parameters.set('size', `${limit}`);
    if (sort.length) parameters.delete('sort');
    for (const { field, direction } of sort) parameters.append('sort', `${pathOf(field, '.', 'sort')},${direction}`);
  },

  csrf: { header: 'X-XSRF-TOKEN', cookie: 'XSRF-TOKEN' },
};
