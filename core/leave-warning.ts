/** Has the browser ask before the page is left, until the returned function is called. */
export function warnOnLeave(): () => void {
  const warn = (event: Event) => event.preventDefault();
  globalThis.addEventListener?.('beforeunload', warn);
  return () => globalThis.removeEventListener?.('beforeunload', warn);
}
