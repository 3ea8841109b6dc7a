import { lazy } from '../../../core/lazy.js';
import type { Transformer } from '../../../forms/types.js';
import type { ColumnDefinition } from './column.js';

const named = lazy('transformers', async () => {
  const { builtIns, transformerNamed } = await import('../../../forms/registry.js');
  await builtIns.load();
  return transformerNamed;
});

const namesOne = ({ transform }: ColumnDefinition) => typeof transform === 'string' && transform !== '';

/** A column's transformer, if it is one for numbers. That then shows the cells too. Observable. */
export function numberTransformerOf({ transform }: ColumnDefinition): Transformer | undefined {
  const transformer = typeof transform === 'string' ? transform && named.value?.(transform) : transform;
  return transformer && transformer.showNumber ? transformer : undefined;
}

/** Resolves when the transformers that columns name have loaded, or have failed to. */
export async function transformersLoaded(columns: readonly ColumnDefinition[]): Promise<void> {
  if (columns.some(namesOne)) await named.load().catch(() => {});
}
