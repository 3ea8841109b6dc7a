/** Fires a cancelable event with `waitUntil`, and says whether the change may go ahead. Rejects as the work does. */
export async function approved(host: Element, type: 'g-rename' | 'g-move', detail: object): Promise<boolean> {
  const work: PromiseLike<unknown>[] = [];
  const waitUntil = (promise: PromiseLike<unknown>) => void work.push(promise);
  const event = new CustomEvent(type, {
    detail: { ...detail, waitUntil },
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  const proceed = host.dispatchEvent(event);
  return !(await Promise.all(work)).includes(false) && proceed;
}
