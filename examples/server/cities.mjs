import { continents } from 'countries-list';
import { orderAndLimit, readListing } from './listing.mjs';
import { Problem } from './problem.mjs';

const FROM = 'FROM cities JOIN countries ON code = country';
const SELECT = `
  SELECT id, cities.name, country, countries.name AS countryName, continent, population, capital, latitude, longitude ${FROM}`;

/** What can be sorted and filtered by. */
const FIELDS = {
  id: { type: 'number', sql: 'id' },
  name: { type: 'text', sql: 'fold(cities.name)' },
  country: { type: 'text', sql: 'lower(country)' },
  countryName: { type: 'text', sql: 'fold(countries.name)' },
  population: { type: 'number', sql: 'population' },
  capital: { type: 'boolean', sql: 'capital' },
  'location.latitude': { type: 'number', sql: 'latitude' },
  'location.longitude': { type: 'number', sql: 'longitude' },
};

const toCity = ({ continent, capital, latitude, longitude, ...city }) => ({
  ...city,
  continent: continents[continent],
  capital: !!capital,
  location: { latitude, longitude },
});

const isWithin = (value, limit) => value === null || (typeof value === 'number' && Math.abs(value) <= limit);

/** The routes of the API. Each takes `{ query, body, params }` and gives the answer, or throws a `Problem`. */
export function cityRoutes(database) {
  const byName = (a, b) => a.name.localeCompare(b.name, 'en');
  const countries = () => database.all('SELECT code, name FROM countries').sort(byName);

  function regions() {
    const rows = database.all('SELECT * FROM countries WHERE code IN (SELECT country FROM cities)');
    rows.sort(byName);
    const children = Object.entries(continents).map(([id, label]) => ({
      id: `continent-${id}`,
      label,
      children: rows.filter(({ continent }) => continent === id).map(({ code, name }) => ({ id: code, label: name })),
    }));
    return [{ id: 'world', label: 'World', icon: 'globe', expanded: true, children }];
  }

  /** With a `limit`, a page as `{ rows, total, totals }`; without, a plain array. The largest come first among equals. */
  function list({ query }) {
    const region = ["? IN ('world', country, 'continent-' || continent)", query.get('region') || 'world'];
    const listing = readListing(query, FIELDS, [region]);
    const { where, values, offset, limit } = listing;
    const sort = [...listing.sort, { sql: 'population', direction: 'desc' }];
    const page = `${SELECT} ${where} ${orderAndLimit({ sort, values }, ['id'])}`;
    const rows = database.all(page, [...values, limit ?? -1, offset]).map(toCity);
    if (!limit) return rows;
    const counts = `SELECT count(*) AS total, total(population) AS population ${FROM} ${where}`;
    const { total, ...totals } = database.get(counts, values);
    return { rows, total, totals };
  }

  function check({ id, name, country, population, capital, latitude, longitude }) {
    const otherCapital =
      capital && database.get('SELECT name FROM cities WHERE country = ? AND capital AND id IS NOT ?', [country, id]);
    const faults = {
      '/name': !name && 'A city needs a name.',
      '/country':
        !database.get('SELECT 1 FROM countries WHERE code = ?', [country]) && `No country has the code “${country}”.`,
      '/population': !(Number.isSafeInteger(population) && population >= 0) && 'Enter a whole number, 0 or more.',
      '/capital': otherCapital && `The capital of this country is ${otherCapital.name}.`,
      '/location/latitude': !isWithin(latitude, 90) && 'Enter a latitude from -90 to 90.',
      '/location/longitude': !isWithin(longitude, 180) && 'Enter a longitude from -180 to 180.',
    };
    const errors = Object.entries(faults).flatMap(([pointer, detail]) => (detail ? { pointer, detail } : []));
    if (errors.length) throw new Problem(422, 'The city is not valid.', errors);
  }

  /** Updates the city with the given `id`, or adds one. */
  function save({ body }) {
    const text = (value) => (typeof value === 'string' ? value.trim() : '');
    const city = {
      id: body.id ?? null,
      name: text(body.name),
      country: text(body.country).toUpperCase(),
      population: body.population,
      capital: body.capital === true,
      latitude: body.location?.latitude ?? null,
      longitude: body.location?.longitude ?? null,
    };
    if (city.id !== null) find(city.id);
    check(city);
    const { lastInsertRowid } = database.run('REPLACE INTO cities VALUES (?, ?, ?, ?, ?, ?, ?)', Object.values(city));
    return find(lastInsertRowid);
  }

  function find(id) {
    const row = Number.isSafeInteger(id) && database.get(`${SELECT} WHERE id = ?`, [id]);
    if (!row) throw new Problem(404, 'That city does not exist any more.');
    return toCity(row);
  }

  function remove({ params }) {
    database.run('DELETE FROM cities WHERE id = ?', [find(Number(params.id)).id]);
  }

  return [
    [/^GET \/api\/regions$/, regions],
    [/^GET \/api\/countries$/, countries],
    [/^GET \/api\/cities$/, list],
    [/^POST \/api\/cities$/, save],
    [/^DELETE \/api\/cities\/(?<id>\d+)$/, remove],
  ];
}
