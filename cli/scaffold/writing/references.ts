/** Properties that name a record of another collection. */
import type { Collection } from '../survey/collection.js';
import { plainName, plural, singular } from '../survey/names.js';
import type { Survey } from '../survey/survey.js';
import { addressOf } from './spelling.js';

const ID_SUFFIX = /(?:[_ -](?:id|ID|Id)|(?<=[a-z])(?:Id|ID))s?$/;

/** "Customer id" gives "Customer", and "Tag ids" gives "Tags". */
export const withoutId = (label: string): string => {
  const stem = label.replace(ID_SUFFIX, '');
  return stem !== label && label.endsWith('s') ? plural(stem) : stem;
};

/**
 * The collection that a property of `owner`'s records refers to, going by its name. `holds` is the type of its values.
 * Without "id" in the name, a text counts only where the collection's keys are texts too.
 */
export function referredBy(key: string, holds: 'number' | 'text', owner: Collection, { collections }: Survey) {
  if (key === owner.key) return undefined;
  const stem = singular(plainName(key.replace(ID_SUFFIX, '')));
  const target = stem === 'parent' ? owner : collections.find(({ name }) => singular(plainName(name)) === stem);
  if (!target?.key || !target.labelKey) return undefined;
  const hasTextKeys = target.properties.get(target.key)?.types.includes('string');
  return ID_SUFFIX.test(key) || hasTextKeys === (holds === 'text') ? target : undefined;
}

/** The attributes with which a field or a column takes its options from a collection. */
export const optionsFrom = ({ list, key, labelKey }: Collection, { server }: Survey) => ({
  src: addressOf(server, list),
  'value-key': key,
  'label-key': labelKey,
});
