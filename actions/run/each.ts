/** An action that runs once for each item of a list. */
import { Failure, reasonOf } from '../../core/failure.js';
import { pageLocale } from '../../core/i18n/locale.js';
import { defineMessages, translate, type Message } from '../../core/i18n/messages.js';
import { pacer } from '../../core/slices.js';
import { isSignOut } from '../../remote/request.js';
import { Refusal } from './outcome.js';
import type { ActionResult, RunContext, WorkContext } from '../types.js';

export const MAX_ITEMS = 10_000;

/** A report names this many reasons, and this many items for each. */
const MAX_REASONS = 5;
const MAX_NAMES = 10;

/** The properties that name an item to people, the best first. */
const NAME_KEYS = ['label', 'name', 'title', 'number', 'id'];

export const eachMessages = defineMessages('each', {
  tooMany: 'There are {total} items, and {limit} can be handled at once.',
  failed: '{failed} of {total} failed.',
  notTried: 'Not tried: {rest}.',
  reason: '{items}: {reason}',
  position: 'No. {position}',
  more: '{items} and {rest} more',
  otherReasons: 'For other reasons: {rest}.',
  cancelled: '“{label}” was cancelled after {done} of {total}.',
});

/** The work for one item. All that it depends on is taken when the action starts. */
export interface Step {
  readonly item: unknown;
  readonly payload: unknown;
  readonly run?: (context: RunContext) => unknown;
}

export interface ItemFailure {
  readonly item: unknown;
  /** Counts from 0. */
  readonly index: number;
  readonly error: unknown;
}

function nameOf({ item, index }: ItemFailure, locale: string): string {
  const names = item && typeof item === 'object' ? NAME_KEYS.map((key) => Reflect.get(item, key) as unknown) : [item];
  const name = names.find((each) => (typeof each === 'string' && each) || typeof each === 'number');
  return name === undefined ? translate(eachMessages.position({ position: index + 1 }), locale) : String(name);
}

/** A line for the whole, then one for each reason, with the items that it holds for. */
function reportOf(failures: readonly ItemFailure[], tried: number, total: number): string {
  const locale = pageLocale();
  const byReason = new Map<string, string[]>();
  for (const failure of failures) {
    const reason = translate(reasonOf(failure.error), locale);
    if (!byReason.has(reason)) byReason.set(reason, []);
    byReason.get(reason)!.push(nameOf(failure, locale));
  }
  const lines: Message[] = [eachMessages.failed({ failed: failures.length, total })];
  for (const [reason, names] of [...byReason].slice(0, MAX_REASONS)) {
    const named = names.slice(0, MAX_NAMES).join(', ');
    const items =
      names.length > MAX_NAMES ? eachMessages.more({ items: named, rest: names.length - MAX_NAMES }) : named;
    lines.push(eachMessages.reason({ items, reason }));
  }
  const unlisted = [...byReason.values()].slice(MAX_REASONS).flat();
  if (unlisted.length) lines.push(eachMessages.otherReasons({ rest: unlisted.length }));
  if (tried < total) lines.push(eachMessages.notTried({ rest: total - tried }));
  return lines.map((line) => translate(line, locale)).join('\n');
}

/** The failure of a run in which some items have failed. */
export class ItemsFailure extends Failure {
  constructor(
    readonly failures: readonly ItemFailure[],
    report: string,
  ) {
    super(report);
  }
}

/** Throws a `Refusal` for more items than one run takes. */
export function checkItemCount(total: number): void {
  if (total > MAX_ITEMS) throw new Refusal(eachMessages.tooMany({ total, limit: MAX_ITEMS }));
}

/** Takes the steps one after another, and goes on past a failure. */
export class Batch {
  /** What each step that has succeeded gave. */
  readonly values: unknown[] = [];

  constructor(readonly steps: readonly Step[]) {}

  /** Resolves to `values`, or rejects with an `ItemsFailure`. It ends early on an abort, and if the user is signed out. */
  async run(attempt: (step: Step) => ActionResult | Promise<ActionResult>, context: WorkContext): Promise<unknown[]> {
    const failures: ItemFailure[] = [];
    const pace = pacer();
    const total = this.steps.length;
    let tried = 0;
    context.progress(0);
    for (const [index, step] of this.steps.entries()) {
      await pace();
      if (context.signal.aborted) break;
      const result = await attempt(step);
      tried++;
      context.progress(tried / total);
      if (result.status === 'done') this.values.push(result.value);
      else if ('error' in result) failures.push({ item: step.item, index, error: result.error });
      if (isSignOut(result.error)) break;
    }
    if (failures.length) throw new ItemsFailure(failures, reportOf(failures, tried, total));
    return this.values;
  }
}
