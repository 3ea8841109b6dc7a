/**
 * What elements remember between visits, in `localStorage`. The format is documented in docs/layout.md: each
 * setting is one item, `guiraffe:<kind>:<key>`, holding `{ "version": 1, "data": … }`. Nothing here ever throws.
 */
export const FORMAT_VERSION = 1;

const itemName = (kind: string, key: string) => `guiraffe:${kind}:${key}`;

function readItem(name: string): { version?: unknown; data?: unknown } {
  try {
    return Object(JSON.parse(localStorage.getItem(name) ?? 'null')) as object;
  } catch {
    return {};
  }
}

/** The stored data; `undefined` if there is none that this release can read. Its content is still to be checked. */
export function readSetting(kind: string, key: string): Readonly<Record<string, unknown>> | undefined {
  const { version, data } = readItem(itemName(kind, key));
  return version === FORMAT_VERSION && typeof data === 'object' && data ? (data as Record<string, unknown>) : undefined;
}

/** Stores data, and says whether it has. What a newer release has stored is left alone, and so is a full storage. */
export function writeSetting(kind: string, key: string, data: object): boolean {
  const name = itemName(kind, key);
  if (Number(readItem(name).version) > FORMAT_VERSION) return false;
  try {
    localStorage.setItem(name, JSON.stringify({ version: FORMAT_VERSION, data }));
    return true;
  } catch {
    return false;
  }
}
