// The shop's made-up customers and orders. They are the same at every start, and on every server.
const PLACES = [
  'Alderbrook',
  'Brightwater',
  'Côte Verte',
  'Eastmere',
  'Harbour & Pine',
  'Kestrel Point',
  'Nordlys',
  'Willow Bend',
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
const ORDERS = 250;

/** A fresh copy of the data. Ids count from 1, and later orders have higher ones. */
export function seed() {
  let state = 2024;
  /** A whole number below `limit`, from the Park–Miller generator. */
  function below(limit) {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  }

  const customers = PLACES.flatMap((place) => TRADES.map((trade) => `${place} ${trade}`)).map((name, index) => ({
    id: index + 1,
    name,
  }));

  const orders = Array.from({ length: ORDERS }, (_, index) => {
    const first = below(PRODUCTS.length);
    const lines = Array.from({ length: 1 + below(3) }, (_, line) => {
      const [product, price] = PRODUCTS[(first + 2 * line) % PRODUCTS.length];
      return { product, quantity: 1 + below(24), price };
    });
    const cents = lines.reduce((sum, { quantity, price }) => sum + quantity * Math.round(price * 100), 0);
    const isOpen = below(100) < (index > ORDERS - 30 ? 65 : 10);
    const closed = below(12) ? 'paid' : 'cancelled';
    return {
      id: index + 1,
      number: `SO-${1001 + index}`,
      customer_id: 1 + below(customers.length),
      placed: new Date(Date.UTC(2026, 0, 5 + index)).toISOString().slice(0, 10),
      status: isOpen ? 'open' : closed,
      note: NOTES[below(NOTES.length)],
      lines,
      total: cents / 100,
    };
  });
  return { customers, orders };
}
