// The shop's made-up customers and orders. They are the same on every server.
const PLACES = [
  ['Alderbrook', 'Bristol', 'United Kingdom'],
  ['Brightwater', 'Galway', 'Ireland'],
  ['Côte Verte', 'Nantes', 'France'],
  ['Eastmere', 'Utrecht', 'Netherlands'],
  ['Harbour & Pine', 'Hamburg', 'Germany'],
  ['Kestrel Point', 'Cork', 'Ireland'],
  ['Nordlys', 'Bergen', 'Norway'],
  ['Willow Bend', 'Ghent', 'Belgium'],
];
const TRADES = ['Bakery', 'Bookshop', 'Coffee House', 'Hotel', 'Studios'];
const PRODUCTS = [
  ['Espresso beans, 1 kg', 24.5],
  ['Filter blend, 1 kg', 19.9],
  ['Decaf beans, 500 g', 12.8],
  ['Green tea, 250 g', 9.4],
  ['Cocoa 70%, 1 kg', 16.25],
  ['Oat drink (12 × 1 l)', 21.6],
  ['Paper cups, 500', 38],
  ['Milk jug, steel', 14.95],
  ['Grinder burrs', 89],
];
const NOTES = ['', '', '', 'Deliver before 8:00.', 'Use the side entrance.', 'Invoice goes to the head office.'];
const TAGS = ['Express', 'Fragile', 'Gift', 'Standing order', 'Trade fair', 'Wholesale'];
const ORDERS = 250;
const DAY_MS = 86_400_000;

const dayBefore = (day, days) => new Date(day - days * DAY_MS).toISOString().slice(0, 10);
const domainOf = (place) =>
  `${place
    .normalize('NFD')
    .replace(/[^a-z]/gi, '')
    .toLowerCase()}.example`;

/** A fresh copy of the data, whose last order is of `today`. Ids count from 1, and later orders have higher ones. */
export function seed(today = Date.UTC(2026, 8, 11)) {
  let state = 7;
  /** A whole number below `limit`, from the Park–Miller generator. */
  function below(limit) {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  }

  const tags = TAGS.map((name, index) => ({ id: index + 1, name }));
  const customers = PLACES.flatMap(([place, city, country]) =>
    TRADES.map((trade) => ({
      name: `${place} ${trade}`,
      email: `${trade.split(' ')[0].toLowerCase()}@${domainOf(place)}`,
      city,
      country,
    })),
  ).map((customer, index) => ({ id: index + 1, ...customer, since: dayBefore(today, 480 + ((index * 397) % 1900)) }));

  const orders = Array.from({ length: ORDERS }, (_, index) => {
    const first = below(PRODUCTS.length);
    const lines = Array.from({ length: 1 + below(3) }, (_, line) => {
      const [product, price] = PRODUCTS[(first + 2 * line) % PRODUCTS.length];
      return { product, quantity: 1 + below(24), price };
    });
    const cents = lines.reduce((sum, { quantity, price }) => sum + quantity * Math.round(price * 100), 0);
    const isOpen = below(100) < (index > ORDERS - 15 ? 65 : 3);
    const closed = below(12) ? 'paid' : 'cancelled';
    const age = ORDERS - 1 - index;
    return {
      id: index + 1,
      number: `SO-${1001 + index}`,
      customer_id: 1 + below(customers.length),
      // The shop grows, so older orders lie further apart.
      placed: dayBefore(today, age + Math.floor(age ** 2 / 300)),
      status: isOpen ? 'open' : closed,
      note: NOTES[below(NOTES.length)],
      tags: tags.filter(({ id }) => (index * (id + 2) + id) % 11 < 3).map(({ id }) => id),
      lines,
      total: cents / 100,
    };
  });
  return { customers, tags, orders };
}
