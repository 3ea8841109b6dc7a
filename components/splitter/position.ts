import { UsageError } from '../../core/diagnostics.js';

const POSITION = /^(\d+(?:\.\d+)?)(%|px)?$/;

export function checkPosition(position: string | number): void {
  if (!POSITION.test(`${position}`))
    throw new UsageError(`"${position}" is no position. Write it as in "30%" or "240px".`);
}

export function checkWidth(width: string | number): void {
  if (!/^(\d+(\.\d+)?(px)?)?$/.test(`${width}`))
    throw new UsageError(`"${width}" is no width. Write it as in "640px".`);
}

const isShare = (position: string) => `${position}`.endsWith('%');

export const cssOf = (position: string): string => `${parseFloat(position)}${isShare(position) ? '%' : 'px'}`;

export const pixelsOf = (position: string, total: number): number =>
  parseFloat(position) * (isShare(position) ? total / 100 : 1);

/** Pixels in the unit of `like`, so that a share stays a share when the splitter is resized. */
export function positionOf(pixels: number, total: number, like: string): string {
  return isShare(like) ? `${Number(((pixels / total) * 100).toFixed(2))}%` : `${Math.round(pixels)}px`;
}
