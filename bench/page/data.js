// Seeded data, identical for every contender and run.

function seeded(state) {
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export const ROW_HEIGHT = 40; // 1,000,000 such rows exceed Chromium's 33.5M px limit for one element
export const COLUMNS = Object.entries({
  id: 'text',
  amount: 'number',
  name: 'text',
  surname: 'text',
  city: 'text',
  status: 'text',
  quantity: 'number',
  score: 'number',
  year: 'number',
  code: 'text',
}).map(([key, type]) => ({ key, type, width: 115 }));

export function makeRows(count) {
  const random = seeded(1);
  const int = (n) => Math.floor(random() * n);
  const pick = (from) => from[int(from.length)];
  // Mixed case and some accents, so that code-unit order and locale order differ.
  const initials = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdeÁÉÖ';
  const word = () => {
    const codes = [pick(initials).charCodeAt(0)];
    for (let i = 0; i < 7; i++) codes.push(97 + int(26));
    return String.fromCharCode(...codes);
  };
  const cities = Array.from({ length: 1000 }, (_, i) => (i % 10 ? word() : `${word().slice(0, 4)}burg`));
  const statuses = ['open', 'paid', 'late', 'void'];
  return Array.from({ length: count }, (_, i) => ({
    id: `R${i}`,
    amount: int(1e9) / 100,
    name: word(),
    surname: word(),
    city: pick(cities),
    status: pick(statuses),
    quantity: int(1000),
    score: int(100),
    year: 1980 + int(45),
    code: `C${i}`,
  }));
}

/** `count` nodes { id, label, children? }: count / 100 roots, each with 9 branches of 10 leaves. */
export function makeTree(count) {
  let next = 0;
  const make = (n, ...below) =>
    Array.from({ length: n }, () => {
      const id = next++;
      return below.length ? { id, label: `Node ${id}`, children: make(...below) } : { id, label: `Node ${id}` };
    });
  return make(count / 100, 9, 10);
}
