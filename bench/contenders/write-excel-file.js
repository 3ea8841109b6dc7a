// Its rows are made into lists of cells off the clock.
export default {
  package: 'write-excel-file',
  workbook: {
    entry: `export { default as writeExcelFile } from 'write-excel-file/browser';`,
    prepareWriting(host, { rows, columns }, { writeExcelFile }) {
      const keys = columns.map(({ key }) => key);
      const lines = [keys, ...rows.map((row) => keys.map((key) => row[key]))];
      return () => writeExcelFile(lines).toBlob();
    },
  },
};
