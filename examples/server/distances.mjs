import { orderAndLimit, readListing } from './listing.mjs';

/** Each has 1,000 others, which makes 1,001,000 rows. */
const PLACES = 1001;
const EARTH_RADIUS_KM = 6371.0088;
const DEFAULT_LIMIT = 100;

// Places are numbered in alphabetical order, so that sorting by a name is sorting by a number.
const CREATE = `
  PRAGMA temp_store = MEMORY;
  ATTACH ':memory:' AS derived;
  CREATE TABLE derived.places (id INTEGER PRIMARY KEY, label TEXT, folded TEXT, x REAL, y REAL, z REAL);
  INSERT INTO places (label, folded, x, y, z)
    SELECT label, fold(label), cos(north) * cos(east), cos(north) * sin(east), sin(north) FROM (
      SELECT cities.name || ', ' || countries.name AS label, radians(latitude) AS north, radians(longitude) AS east
      FROM cities JOIN countries ON code = country WHERE latitude NOTNULL AND longitude NOTNULL
      ORDER BY population DESC, id LIMIT ${PLACES}
    ) ORDER BY 2;
  CREATE TABLE derived.distances (
    origin INTEGER, destination INTEGER, km INTEGER, PRIMARY KEY (origin, destination)
  ) WITHOUT ROWID;
  INSERT INTO distances
    SELECT a.id, b.id, round(${EARTH_RADIUS_KM} * acos(max(-1, min(1, a.x * b.x + a.y * b.y + a.z * b.z))))
    FROM places a CROSS JOIN places b WHERE a.id != b.id;`;

/** Each is made when it is first sorted by. */
const INDEXES = {
  destination: 'CREATE INDEX IF NOT EXISTS derived.by_destination ON distances (destination, origin, km)',
  km: 'CREATE INDEX IF NOT EXISTS derived.by_km ON distances (km, origin, destination)',
};

const place = (sql) => ({ type: 'text', sql, contains: `+${sql} IN (SELECT id FROM places WHERE instr(folded, ?))` });

const FIELDS = { from: place('origin'), to: place('destination'), km: { type: 'number', sql: 'km' } };

/** The great-circle distances between the largest cities. They are worked out on first request, and kept in memory. */
export function distanceRoutes(database) {
  let labels;
  let counted;
  const count = (where, values) => database.get(`SELECT count(*) AS n FROM distances ${where}`, values).n;

  /**
   * An index only orders by the first of several keys, and SQLite would sort all that comes before the page too.
   * So this starts at the first row that ties with the page's first.
   */
  function skipAhead(listing) {
    const { where, values, sort, offset } = listing;
    if (sort.length < 2 || !offset) return listing;
    const [{ sql, direction }] = sort;
    const firstKey = `SELECT ${sql} AS start FROM distances ${where} ${orderAndLimit({ sort: [sort[0]], values }, [])}`;
    const { start } = database.get(firstKey, [...values, 1, offset]) ?? {};
    if (start === undefined) return { ...listing, limit: 0, offset: 0 };
    const [before, from] = (direction === 'asc' ? ['<', '>='] : ['>', '<=']).map(
      (operator) => `${where ? `${where} AND` : 'WHERE'} ${sql} ${operator} ?${values.length + 1}`,
    );
    return { ...listing, where: from, values: [...values, start], offset: offset - count(before, [...values, start]) };
  }

  function list({ query }) {
    const listing = readListing(query, FIELDS);
    const { where, values, sort } = listing;
    if (!labels) {
      database.exec(CREATE);
      labels = new Map(database.all('SELECT id, label FROM places').map(({ id, label }) => [id, label]));
    }
    if (sort[0]?.sql in INDEXES) database.exec(INDEXES[sort[0].sql]);
    // The rows never change, so scrolling need not count them again.
    const key = JSON.stringify([where, values]);
    if (counted?.key !== key) counted = { key, total: count(where, values) };
    const page = skipAhead(listing);
    const select = `SELECT * FROM distances ${page.where} ${orderAndLimit(page, ['origin', 'destination'])}`;
    const rows = database
      .all(select, [...page.values, page.limit ?? DEFAULT_LIMIT, page.offset])
      .map(({ origin, destination, km }) => ({
        id: `${origin}-${destination}`,
        from: labels.get(origin),
        to: labels.get(destination),
        km,
      }));
    return { rows, total: counted.total };
  }

  return [[/^GET \/api\/distances$/, list]];
}
