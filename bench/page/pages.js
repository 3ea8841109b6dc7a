// Going from page to page in an application. However many pages it has, the same five are visited.
import { COLUMNS, makeRows } from './data.js';
import { painted, textTops, timed } from './probe.js';

const VISITED = 5;
const CHANGES = 100;

function pages(adapter, host, lib, count) {
  const rows = makeRows(200);
  const labels = Array.from({ length: count }, (_, index) => `Page ${index}`);
  let application;
  async function change(times) {
    for (let turn = 1; turn <= times; turn++) {
      const index = ((turn % VISITED) * count) / VISITED;
      application.go(index);
      await painted(labels[index], () => textTops(application.pageAt(index), [labels[index], 'R0']));
    }
  }
  return {
    change100: {
      heap: true,
      async before() {
        application = await adapter.mount(host, { labels, rows, columns: COLUMNS }, lib);
        // Each page has shown, the code is compiled, and the history is as long as the browser lets it be.
        await change(CHANGES);
      },
      run: () => timed(() => change(CHANGES)),
    },
  };
}

export const pageScenarios = {
  'pages-5': { part: 'pages', count: 5, setup: pages },
  'pages-100': { part: 'pages', count: 100, setup: pages },
};
