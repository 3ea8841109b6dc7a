/** The columns of a collection's table. */
import { optionsOf } from '../../../forms/schema/controls.js';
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
  const options = (optionsOf(outline) ?? []).flatMap(({ value, label }) =>
    typeof value === 'string' && typeof label === 'string'
      ? element('g-option', { value }, label === value ? inWords(value) : label)
      : [],
  );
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
      filterable: listing.filters(field, target || options.length ? 'values' : FILTERS[type]),
    },
    ...options,
  );
}

export function columnsOf(collection: Collection, survey: Survey): Markup[] {
  const { key, labelKey, properties } = collection;
  const rank = (name: string) => (name === key ? 0 : name === labelKey ? 1 : 2);
  const columns = [...properties]
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap(([name, outline]) => columnOf(name, outline, collection, survey) ?? []);
  // A UUID fills a phone's screen, and says nothing where the row has a name.
  const hasIdleKey =
    key && labelKey && key !== labelKey && /^uuid/.test(properties.get(key)?.first('formatName') ?? '');
  const wanted = columns.filter(({ attributes }) => !hasIdleKey || attributes.field !== nameOf(key));
  // Django lists the references last, though they say more about a row than most.
  const references = wanted.filter(({ attributes }) => attributes.src);
  const shown = [...new Set([...wanted.slice(0, 2), ...references, ...wanted])].slice(0, MAX_SHOWN);
  return columns.map((column) =>
    shown.includes(column) ? column : { ...column, attributes: { ...column.attributes, hidden: true } },
  );
}
