// The figures of the overview, which json-server cannot work out. backend/orders/stats.py is the same for Django.
const PERIOD_MS = 30 * 86_400_000;

const sumOf = (orders) => orders.reduce((cents, { total }) => cents + Math.round(total * 100), 0) / 100;

function figuresOf(orders) {
  const revenue = sumOf(orders);
  return { revenue, orders: orders.length, average: orders.length ? Number((revenue / orders.length).toFixed(2)) : 0 };
}

/** Compares the 30 days up to the latest order with the 30 before them. */
export function statsOf({ customers, orders }) {
  const valid = orders.filter(({ status }) => status !== 'cancelled');
  const latest = Math.max(...valid.map(({ placed }) => Date.parse(placed)));
  const periodOf = ({ placed }) => Math.floor((latest - Date.parse(placed)) / PERIOD_MS);
  const [now, before] = [0, 1].map((period) => figuresOf(valid.filter((order) => periodOf(order) === period)));
  const open = valid.filter(({ status }) => status === 'open');
  const ranking = customers.map(({ id, name, city }) => ({
    id,
    name,
    city,
    revenue: sumOf(valid.filter(({ customer_id }) => customer_id === id)),
  }));
  return {
    ...now,
    change: Object.fromEntries(
      Object.keys(now).map((name) => [name, before[name] ? now[name] / before[name] - 1 : null]),
    ),
    unpaid: sumOf(open),
    open_orders: open.length,
    best_customers: ranking.sort((a, b) => b.revenue - a.revenue).slice(0, 20),
  };
}
