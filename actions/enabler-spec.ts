import { unknownName, UsageError } from '../core/diagnostics.js';

const KINDS = ['action', 'actiongroup', 'comp'] as const;

export interface SpecItem {
  readonly kind: (typeof KINDS)[number];
  readonly name: string;
  readonly inverted: boolean;
}

function parseItem(text: string): SpecItem {
  const [prefix, name, ...rest] = text
    .replace(/^!/, '')
    .split(':')
    .map((part) => part.trim());
  if (!prefix || !name || rest.length || /\s/.test(name)) throw new Error('Write it as in "action:save".');
  const kind = KINDS.find((known) => known === prefix.toLowerCase());
  if (!kind) throw unknownName('prefix', prefix, KINDS);
  return { kind, name, inverted: text.startsWith('!') };
}

/** Parses `action:save, actiongroup:edit, !comp:stop`. Throws a `UsageError` that points at the bad item. */
export function parseEnablerSpec(spec: string): SpecItem[] {
  const items = spec.split(',').map((item) => item.trim());
  if (items.length > 1 && !items.at(-1)) items.pop();
  return items.map((item, index) => {
    try {
      return parseItem(item);
    } catch (cause) {
      const where = `Bad item ${index + 1} ("${item.slice(0, 40)}") in the enabler "${spec.slice(0, 80)}".`;
      throw new UsageError(`${where} ${(cause as Error).message}`, { cause });
    }
  });
}
