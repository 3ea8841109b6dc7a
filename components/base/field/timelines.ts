/** Dates and times as HTML counts them: in milliseconds, with what the clock shows read as UTC. */
import { onClock } from '../../../core/text/instant.js';
import { today } from '../../../forms/validators/order.js';

export const DAY = 86_400_000;
const MINUTE = 60_000;

/** How a field's ISO text maps to numbers. */
export interface Timeline {
  /** What the attribute `step` counts. */
  readonly unit: number;
  /** How far one step goes where there is no such attribute. */
  readonly stride: number;
  /** `NaN` for text that is no such value. A whole day counts from its start, or from its `end`. */
  toNumber(iso: string, edge?: 'end'): number;
  toText(milliseconds: number): string;
}

/** As `2024-03-04T14:30`, with seconds if it has any. */
const clockText = (milliseconds: number) => (new Date(milliseconds).toJSON() ?? '').replace(/((:00)?\.000)?Z$/, '');

function clockNumber(iso: string, edge?: 'end'): number {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+))?$/.exec(iso === 'today' ? today() : onClock(iso)) ?? [];
  return day ? Date.parse(`${day}T${time ?? (edge ? '23:59:59.999' : '00:00')}Z`) : NaN;
}

export const dateTimes: Timeline = { unit: 1000, stride: MINUTE, toNumber: clockNumber, toText: clockText };

export const dates: Timeline = {
  unit: DAY,
  stride: DAY,
  toNumber: (iso) => clockNumber(iso),
  toText: (milliseconds) => clockText(milliseconds).split('T')[0]!,
};

export const times: Timeline = {
  unit: 1000,
  stride: MINUTE,
  toNumber: (iso) => (iso ? clockNumber(`1970-01-01T${iso}`) : NaN),
  toText: (milliseconds) => clockText(milliseconds).split('T')[1] ?? '',
};
