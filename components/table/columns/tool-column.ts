import type { Column } from './columns.js';

/** A column that a feature adds and fills, such as that of the checkboxes. It holds no data. */
export const toolColumn = (id: string, width: string): Column => ({
  id,
  field: '',
  type: 'icon',
  locale: 'en',
  label: '',
  definition: { field: '' },
  track: { size: width, minimum: width },
  read: () => undefined,
  format: () => '',
});
