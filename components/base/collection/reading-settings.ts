import { UsageError } from '../../../core/diagnostics.js';

export function checkHeader(header: string): void {
  if (!/^(none|[1-9]\d*|)$/.test(header)) throw new UsageError('"header" must be the number of a line, or "none".');
}
