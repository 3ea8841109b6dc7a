// Its icon font (Bootstrap Icons by default) is a separate package, neither loaded nor counted.
import { h } from '../page/h.js';

const convert = (nodes) =>
  nodes.map(({ id, label, children }) => ({
    key: `n${id}`,
    title: label,
    ...(children && { children: convert(children) }),
  }));

export default {
  package: 'wunderbaum',
  tree: {
    // Its export map does not expose the stylesheet.
    entry: `import '../node_modules/wunderbaum/dist/wunderbaum.css'; export { Wunderbaum } from 'wunderbaum';`,
    convert,
    mount(host, source, { Wunderbaum }) {
      const element = host.appendChild(h('div', { style: 'height: 100%' }));
      const tree = new Wunderbaum({ element, source, debugLevel: 0 });
      return {
        expandAll: () => tree.expandAll(),
        scrollToEnd() {
          element.scrollTop = element.scrollHeight;
        },
      };
    },
  },
};
