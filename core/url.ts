import { UsageError } from './diagnostics.js';

/** Throws for an address that would run code or carry a document of its own. */
export function checkLink(href: string): void {
  // As the URL parser does: it drops tabs and line breaks anywhere, and control characters at the start.
  const scheme = /^[\0- ]*(javascript|data|vbscript):/i.exec(href.replace(/[\t\n\r]/g, ''))?.[1];
  if (scheme) throw new UsageError(`"${scheme.toLowerCase()}:" addresses are refused.`);
}
