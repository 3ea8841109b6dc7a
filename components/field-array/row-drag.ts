/**
 * Follows a pointer that has pressed a row's grip. The row goes with it, and the one whose place it would take gets
 * `data-drop`. Nothing changes until it is released; Escape calls it off.
 */
export function dragRow(
  start: PointerEvent,
  rows: readonly HTMLElement[],
  from: number,
  drop: (to: number) => void,
): void {
  if (start.button) return;
  start.preventDefault();
  const row = rows[from]!;
  const listTop = () => row.parentElement!.getBoundingClientRect().top;
  const origin = start.clientY - listTop();
  const bottoms = rows.map((each) => each.getBoundingClientRect().bottom - listTop());
  const dragging = new AbortController();
  let to = from;

  const mark = (target: number) => {
    rows[to]!.removeAttribute('data-drop');
    to = target;
    if (to !== from) rows[to]!.setAttribute('data-drop', to < from ? 'before' : 'after');
  };
  const follow = ({ clientY }: PointerEvent) => {
    const y = clientY - listTop();
    row.style.translate = `0 ${Math.min(Math.max(y, 0), bottoms.at(-1)!) - origin}px`;
    mark(Math.min(bottoms.filter((bottom) => bottom < y).length, rows.length - 1));
  };
  const end = (target = from) => {
    dragging.abort();
    mark(from);
    row.style.translate = '';
    row.removeAttribute('data-dragged');
    if (target !== from) drop(target);
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    end();
  };

  row.setAttribute('data-dragged', '');
  const options = { signal: dragging.signal, capture: true };
  addEventListener('pointermove', follow, options);
  addEventListener('pointerup', () => end(to), options);
  addEventListener('pointercancel', () => end(), options);
  addEventListener('keydown', onKey, options);
}
