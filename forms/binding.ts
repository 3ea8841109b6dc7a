import { getPath, setPaths } from '../core/path.js';
import { SELF } from './names.js';
import type { BindingStrategy } from './types.js';

const pathOf = (name: string) => (name === SELF ? [] : name);

/** Takes names as paths into plain objects and arrays. What is off the paths is shared with the old record. */
export const pathBinding: BindingStrategy = {
  read: (record, name) => getPath(record, pathOf(name)),
  write: (record = {}, values) =>
    setPaths(
      record,
      values.map(([name, value]) => [pathOf(name), value]),
    ),
};
