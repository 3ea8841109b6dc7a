import type { Row } from './types.js';

/** Gives a row an own value under any name, `__proto__` too. */
export function setCell(row: Row, name: string, value: unknown): void {
  if (name !== '__proto__') row[name] = value;
  else Object.defineProperty(row, name, { value, writable: true, enumerable: true, configurable: true });
}

/** What a header and a field have in common when they match: case and outer spaces do not count. */
export function matchKey(name: string): string {
  return name.trim().replace(/\s+/g, ' ').normalize().toLowerCase();
}
