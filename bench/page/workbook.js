// Writes and reads a workbook of ten columns. A contender may do only one of the two.
import { COLUMNS, makeRows } from './data.js';
import { timed } from './probe.js';

export function workbook(adapter, host, lib, count) {
  const rows = makeRows(count);
  const keys = COLUMNS.map(({ key }) => key);
  const lineOf = (row) => keys.map((key) => row[key]);
  const check = (length, lastLine) => {
    if (length !== count || `${lastLine}` !== `${lineOf(rows.at(-1))}`) throw new Error('the rows differ');
  };
  let write, written, file, read;
  return {
    write: adapter.prepareWriting && {
      async before() {
        write = await adapter.prepareWriting(host, { rows, columns: COLUMNS }, lib);
      },
      run: () =>
        timed(async () => {
          written = await write();
          return `${(written.size / 1e6).toFixed(1)} MB`;
        }),
      async verify() {
        const { readSheet } = await import('read-excel-file/browser');
        const lines = await readSheet(written);
        check(lines.length - 1, lines.at(-1));
      },
    },
    read: adapter.read && {
      async before() {
        const { default: writeExcelFile } = await import('write-excel-file/browser');
        file = await writeExcelFile([keys, ...rows.map(lineOf)]).toBlob();
      },
      run: () =>
        timed(async () => {
          read = await adapter.read(host, file, lib);
        }),
      verify: () => check(read.length, Object.values(read.at(-1))),
    },
  };
}
