/** The track grammar of `<g-percent-layout>`, `[alignment/]size[/weight]`, and what it means in CSS Grid. */
import { nearest, UsageError } from './diagnostics.js';

export const ALIGNMENTS = ['start', 'center', 'end', 'full'] as const;
const SIZES = ['preferred', 'minimum', 'none'] as const;

export type Axis = 'columns' | 'rows';
export type Alignment = (typeof ALIGNMENTS)[number];

export interface Track {
  readonly alignment: Alignment;
  /** What it takes from its content. */
  readonly size: (typeof SIZES)[number];
  /** Its least size, as a CSS length. */
  readonly floor: string;
  readonly weight: number;
  /** A thin track of fixed size, which children that name no cell step over. */
  readonly isGap: boolean;
}

export const MAX_TRACKS = 1000;
const MAX_GAP_PIXELS = 24;

/** Roughly, to tell a gap from a column. */
const PIXELS: Record<string, number> = { px: 1, in: 96, cm: 37.8, dlu: 2 };
/** A dialog unit is a quarter of a character's width, and an eighth of a line's height. */
const DIALOG_UNIT = { columns: [4, 'ch'], rows: [8, 'lh'] } as const;

function readLength(text: string, axis: Axis): { css: string; pixels: number } | undefined {
  const [, digits, unit = 'px'] = /^(\d{1,6}(?:\.\d{0,6})?|\.\d{1,6})\s*(px|in|cm|dlu)?$/i.exec(text.trim()) ?? [];
  if (!digits) return undefined;
  const [amount, name] = [Number(digits), unit.toLowerCase()];
  const [parts, whole] = DIALOG_UNIT[axis];
  return { css: name === 'dlu' ? `${amount / parts}${whole}` : `${amount}${name}`, pixels: amount * PIXELS[name]! };
}

/** A length in px (the default), in, cm or dlu, as CSS. Throws a `UsageError`. */
export function parseLength(text: string, axis: Axis = 'columns'): string {
  const length = readLength(`${text}`, axis);
  if (!length)
    throw new UsageError(`"${`${text}`.slice(0, 40)}" is no length. Write a number, with px, in, cm or dlu.`);
  return length.css;
}

function parseSize(text: string, axis: Axis): Pick<Track, 'size' | 'floor'> & { pixels: number } {
  const [, word, bracketed] = /^([a-z]+)(?:\((.*)\))?$/.exec(text) ?? [];
  const size = word === undefined ? 'none' : SIZES.find((name) => name === word);
  if (!size) throw new Error(`"${word}" is no size. Did you mean "${nearest(word!, SIZES)}"?`);
  const length = word === undefined ? text : (bracketed ?? '0');
  return { size, floor: parseLength(length, axis), pixels: readLength(length, axis)!.pixels };
}

function parseTrack(token: string, axis: Axis): Track {
  const parts = token.toLowerCase().split('/');
  const isAlignment = (text: string) => (ALIGNMENTS as readonly string[]).includes(text);
  if (parts.length > 3) throw new Error('Write it as [alignment/]size[/weight].');
  // Of two parts, the first is an alignment unless it can be a size.
  const aligned =
    parts.length === 3 ||
    (parts.length === 2 &&
      (isAlignment(parts[0]!) || !/^\d+$/.test(parts[1]!)) &&
      !/^[\d.]|^(preferred|minimum|none)/.test(parts[0]!));
  const alignment = aligned ? parts.shift()! : axis === 'columns' ? 'full' : 'center';
  if (!isAlignment(alignment))
    throw new Error(`"${alignment}" is no alignment. Did you mean "${nearest(alignment, ALIGNMENTS)}"?`);
  const [sizeText, weightText = '0'] = parts;
  if (!/^\d{1,6}$/.test(weightText)) throw new Error(`The weight "${weightText}" is no whole number.`);
  const { size, floor, pixels } = parseSize(sizeText!, axis);
  const weight = Number(weightText);
  return {
    alignment: alignment as Alignment,
    size,
    floor,
    weight,
    isGap: size === 'none' && !weight && pixels <= MAX_GAP_PIXELS,
  };
}

/** Parses tracks that are separated by spaces, commas or semicolons. Throws a `UsageError` that names the bad one. */
export function parseTracks(spec: string, axis: Axis): Track[] {
  const tokens = spec.match(/(?:\([^()]*\)|[^\s,;])+/g) ?? [];
  if (tokens.length > MAX_TRACKS) throw new UsageError(`A layout has at most ${MAX_TRACKS} ${axis}.`);
  return tokens.map((token, index) => {
    try {
      return parseTrack(token, axis);
    } catch (cause) {
      throw new UsageError(
        `Bad track ${index + 1} ("${token.slice(0, 40)}") in "${axis}". ${(cause as Error).message}`,
        { cause },
      );
    }
  });
}

/** Groups of tracks that get one size, as in `0 2; 4 6`. Throws a `UsageError`. */
export function parseGroups(spec: string): number[][] {
  return spec
    .split(';')
    .filter((group) => group.trim())
    .map((group) => {
      const indexes = group.trim().split(/[\s,/]+/);
      if (indexes.length > 1 && indexes.every((index) => /^\d+$/.test(index))) return indexes.map(Number);
      throw new UsageError(
        `Bad group "${group.trim().slice(0, 40)}". Write two or more track numbers, from 0, as in "0 2; 4 6".`,
      );
    });
}

/** For `grid-template-…`. The floor of a track that follows its content is not in it: CSS has no max() of the two. */
export function trackCss({ size, floor, weight }: Track): string {
  const least = size === 'none' ? floor : 'min-content';
  if (weight) return `minmax(${least}, ${weight}fr)`;
  return size === 'preferred' ? 'minmax(min-content, max-content)' : least;
}
