/** The ways in which servers page a list, for `stubFetch` and for a server on loopback. Each reads Django's parameters. */

/**
 * - `by`: what picks the page. `page`, `offset`, `cursor` (links only), or `nothing`.
 * - `fixed`, `cap`: the size of every page, or the largest.
 * - `total`, `link`: where those are told. `body`, `header`, or nowhere.
 * - `pastEnd`: a status, `last` for the last page, or else an empty page.
 */
export function answerPage(url, all, { by = 'page', fixed, cap = Infinity, total, link, pastEnd } = {}) {
  const { searchParams } = new URL(url);
  const number = (name, fallback) => Number(searchParams.get(name) ?? fallback);
  const rows = all.filter(({ name }) => name.includes(searchParams.get('search') ?? searchParams.get('q') ?? ''));
  const size = fixed ?? Math.min(number('limit', 10), cap);
  const starts = { page: (number('page', 1) - 1) * size, offset: number('offset', 0), cursor: number('cursor', 0) };
  let start = starts[by] ?? 0;
  if (start && start >= rows.length) {
    if (typeof pastEnd === 'number') return Response.json({ detail: 'Invalid page.' }, { status: pastEnd });
    if (pastEnd === 'last') start = Math.max(0, Math.ceil(rows.length / size) - 1) * size;
  }

  const next = new URL(url);
  next.searchParams.set(by, by === 'page' ? start / size + 2 : start + size);
  const hasMore = start + size < rows.length;
  const body = { results: rows.slice(start, start + size) };
  const headers = {};
  if (total === 'body') body.count = rows.length;
  if (total === 'header') headers['X-Total-Count'] = rows.length;
  if (link === 'body') body.next = hasMore ? next.href : null;
  if (link === 'header' && hasMore) headers.Link = `<${next}>; rel="next"`;
  return Response.json(body, { headers });
}

export const DJANGO_PAGES = { by: 'page', fixed: 25, total: 'body', link: 'body', pastEnd: 404 };
export const DJANGO_CURSOR = { by: 'cursor', fixed: 25, link: 'body' };
export const UNCOUNTED = { by: 'offset' };
