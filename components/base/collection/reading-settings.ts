import { UsageError } from '../../../core/diagnostics.js';

export function checkHeader(header: string): void {
  if (!/^(none|[1-9]\d*|)$/.test(header)) throw new UsageError('"header" must be the number of a line, or "none".');
}

export function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding || undefined);
  } catch {
    throw new UsageError('"encoding" must name a code page, such as "shift_jis".');
  }
}
