/** Options at an address. */
import { Failure } from '../../core/failure.js';
import { defineMessages } from '../../core/i18n/messages.js';
import { addressOf, apiFor } from '../../remote/apis.js';
import { readDocument } from '../../remote/download.js';
import { isObject } from '../../remote/json.js';
import { LinkedPages } from '../../remote/lists/linked-pages.js';
import { findList } from '../../remote/lists/list-answer.js';
import type { ReadPage } from '../../remote/lists/list-pages.js';
import { MAX_ROWS } from '../limits.js';
import type { Pager } from '../table/paging/pager.js';
import { ServerSource } from '../table/paging/server-source.js';
import { loadAllRows } from '../reading/load-all-rows.js';
import { shortfallOf } from '../reading/shortfall.js';
import { loadRows } from '../reading/load-rows.js';
import { settingsOf } from '../reading/settings.js';
import type { ReadingSettings } from '../reading/types.js';
import { keyOf, OptionList, type Option, type OptionKeys } from './option-list.js';
import type { OptionPage, PageLoader } from './option-query.js';

const messages = defineMessages('choice', { noSuchOption: 'There is no such option.' });

/** How many options are asked for at a time. */
const PAGE_SIZE = 50;

export interface ListKeys extends OptionKeys, ReadingSettings {}

/** Gives all options at `url`, whatever the text. */
export function wholeListAt(url: string, keys: ListKeys, locale?: () => string): PageLoader {
  return async (_, { signal }) => {
    const { rows, shortfall } = await loadAllRows(url, {
      ...settingsOf(keys),
      areOptions: true,
      signal,
      locale: locale?.(),
    });
    return { items: rows, shortfall };
  };
}

async function pageOf(pager: Pager<object>, offset: number, signal: AbortSignal): Promise<OptionPage> {
  const { rows, total, isLast } = await pager.read(offset, MAX_ROWS, signal);
  const end = offset + rows.length;
  const goesOn = rows.length > 0 && !isLast && end < (total ?? Infinity);
  if (goesOn) return { items: rows, total, next: (signal) => pageOf(pager, end, signal) };
  return { items: rows, shortfall: shortfallOf(end, total, !isLast) };
}

/** Has the server search for a text: in the dialect of its API, or else with `q` alone and by its next links. */
export function searchAt(url: string, keys: ListKeys, warn: (doubt: string) => void): PageLoader {
  const { labelKey } = keys;
  const read: ReadPage<object> = (address, signal) =>
    loadRows(address, { ...settingsOf(keys), areOptions: true, signal });
  const source = new ServerSource(url, {
    read,
    warn,
    searchFields: async (sample) => [labelKey || ((await sample()).some((row) => 'label' in row) ? 'label' : 'name')],
  });
  return async (query, { signal }) => {
    const api = await apiFor(url);
    if (api?.dialect) return pageOf(source.open({ sort: [], filters: {}, query }, PAGE_SIZE), 0, signal);
    const address = addressOf(url);
    if (query) address.searchParams.set('q', query);
    return pageOf(new LinkedPages(address.href, read), 0, signal);
  };
}

/** The option that an item makes for the value that it was asked for. */
export function optionFor(value: unknown, item: unknown, keys: OptionKeys): Option {
  if (item == null) throw new Failure(messages.noSuchOption());
  const option = OptionList.from([item], keys).options[0]!;
  return keyOf(option.value) === keyOf(value) ? option : { ...option, value };
}

/** The record in an answer about one value: the answer itself, its `data`, or the item of a list that has the value. */
function recordIn(json: unknown, value: unknown, keys: ListKeys): unknown {
  const names = keys.labelKey ? [keys.labelKey] : ['label', 'name'];
  const record = [json, Object(json).data].find((part) => isObject(part) && names.some((name) => name in part));
  if (record || typeof json === 'string' || (isObject(json) && 'id' in json)) return record ?? json;
  // A server that ignores the filter sends other items too.
  const { list } = findList(json, keys.rowsKey);
  return list[OptionList.from(list, keys).indexOf(value)];
}

/** The option of a value, from an address that is about that value. */
export async function optionAt(url: string, value: unknown, keys: ListKeys, signal: AbortSignal): Promise<Option> {
  const answer = await readDocument(url, { signal });
  return optionFor(value, recordIn(answer.value, value, keys), keys);
}
