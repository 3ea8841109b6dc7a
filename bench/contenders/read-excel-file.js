// It gives lists of cells, and shows nothing.
export default {
  package: 'read-excel-file',
  workbook: {
    entry: `export { readSheet } from 'read-excel-file/browser';`,
    read: async (host, file, { readSheet }) => (await readSheet(file)).slice(1),
  },
};
