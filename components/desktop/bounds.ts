/** In pixels, from the top and from the start of the line. */
export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The edges that a gesture takes along. The title bar takes all four. */
export type Edges = readonly ('top' | 'bottom' | 'start' | 'end')[];

export const MIN_WIDTH = 160;
export const MIN_HEIGHT = 96;

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(value, max));

/** The start and size along one axis after moving one edge or both, without leaving the room. */
function shift(
  start: number,
  size: number,
  by: number,
  [near, far]: boolean[],
  least: number,
  room: number,
): [number, number] {
  if (near && far) return [clamp(start + by, 0, room - size), size];
  if (far) return [start, clamp(size + by, least, room - start)];
  const moved = near ? clamp(start + by, 0, start + size - least) : start;
  return [moved, start + size - moved];
}

/** Bounds after dragging some edges by a distance, within a desktop of a size. */
export function dragged(
  from: Bounds,
  edges: Edges,
  dx: number,
  dy: number,
  room: Pick<Bounds, 'width' | 'height'>,
): Bounds {
  const [x, width] = shift(
    from.x,
    from.width,
    dx,
    [edges.includes('start'), edges.includes('end')],
    MIN_WIDTH,
    room.width,
  ).map(Math.round);
  const [y, height] = shift(
    from.y,
    from.height,
    dy,
    [edges.includes('top'), edges.includes('bottom')],
    MIN_HEIGHT,
    room.height,
  ).map(Math.round);
  return { x: x!, y: y!, width: width!, height: height! };
}
