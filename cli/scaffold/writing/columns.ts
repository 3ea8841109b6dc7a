/** The columns of a collection's table. */
import { inWords } from '../../../forms/schema/labels.js';
import type { Markup } from '../../../forms/schema/markup.js';
import type { Outline } from '../../../forms/schema/outline.js';
import { nameOf } from '../../../forms/schema/planner.js';
import { propertiesOf, type Collection } from '../survey/collection.js';
import { labelKeyAmong } from '../survey/names.js';
import type { Survey } from '../survey/survey.js';
import { element } from './html.js';
import { optionsFrom, referredBy, withoutId } from './references.js';

/** Further columns are hidden, until the user shows them. */
const MAX_SHOWN = 8;

const FILTERS = { text: 'text', number: 'range', date: 'range', boolean: 'truth' } as const;

function typeOf(outline: Outline): keyof typeof FILTERS | undefined {
  const [type = '', ...others] = outline.types;
  const format = outline.first('formatName') ?? '';
  if (/object|array/.test([type, ...others].join()) || /password|binary/.test(format)) return undefined;
  if (type === 'boolean') return type;
  if (type === 'number' || type === 'integer' || format === 'decimal') return 'number';
  return /^date(-time)?$/.test(format) ? 'date' : 'text';
}

function columnOf(key: string, outline: Outline, collection: Collection, survey: Survey): Markup | undefined {
  const { listing, properties } = collection;
  const field = nameOf(key);
  const type = typeOf(outline);
  if (outline.first('writeOnly')) return undefined;
  if (!type) {
    const labelKey = labelKeyAmong([...propertiesOf(outline).keys()]);
    const path = `${field}.${labelKey}`;
    const rights = { sortable: listing.sorts(path), filterable: listing.filters(path, 'text') };
    return labelKey ? element('g-column', { field: path, label: inWords(key), ...rights }) : undefined;
  }
  // The row may have the record itself beside its id.
  if (withoutId(key) !== key && properties.get(withoutId(key))?.properties.size) return undefined;

  const target = (type === 'number' || type === 'text') && referredBy(key, type, collection, survey);
  const title = outline.ownTitle ?? inWords(key);
  const label = target ? withoutId(title) : title;
  const values = (outline.values ?? []).filter((value) => typeof value === 'string' && value) as string[];
  return element(
    'g-column',
    {
      field,
      // By itself, a column is labelled with its field in words.
      label: label !== inWords(key) && label,
      // An id is no amount, and gets no separators.
      type: !target && (key === collection.key ? type === 'number' && 'text' : type !== 'text' && type),
      width: key === collection.key && type === 'number' && '96px',
      ...(target && optionsFrom(target, survey)),
      sortable: listing.sorts(field),
      filterable: listing.filters(field, target || values.length ? 'values' : FILTERS[type]),
    },
    ...values.map((value) => element('g-option', { value }, inWords(value))),
  );
}

export function columnsOf(collection: Collection, survey: Survey): Markup[] {
  const rank = (key: string) => (key === collection.key ? 0 : key === collection.labelKey ? 1 : 2);
  return [...collection.properties]
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap(([key, outline]) => columnOf(key, outline, collection, survey) ?? [])
    .map((column, index) =>
      index < MAX_SHOWN ? column : { ...column, attributes: { ...column.attributes, hidden: true } },
    );
}
