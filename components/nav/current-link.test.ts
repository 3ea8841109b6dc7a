import { expect } from 'chai';
import { currentLink } from './current-link.js';

const BASE = 'http://localhost/app/';

describe('the current link', () => {
  for (const [hrefs, address, expected, isExact = true] of [
    [['#/', '#/orders'], '', '#/'],
    [['#/', '#/orders'], '#/orders/', '#/orders'],
    [['#/', '#/orders'], '#/orders/7?tab=lines', '#/orders', false],
    [['#/', '#/orders'], '#/orders-old', undefined],
    [['#/orders', '#/orders/new'], '#/orders/new', '#/orders/new'],
    [['#/orders', '#/orders?status=open'], '#/orders?q=tea&status=open', '#/orders?status=open'],
    [['#/orders?status=open', '#/orders'], '#/orders?status=paid', '#/orders'],
    [['./', '#/orders'], '#/orders', '#/orders'],
    [['other.html#/orders'], '#/orders', undefined],
    [['#/städte'], '#/st%C3%A4dte', '#/städte'],
    [['#/orders'], '#/%E0%A4%A//..?%', undefined],
    [['index.html', 'orders.html'], './', 'index.html'],
    [['/', './', 'orders/'], 'orders/7/', 'orders/', false],
    [['/'], 'orders', undefined],
    [['#top', '#end'], '#end', '#end'],
    [['http://127.0.0.1/app/', 'mailto:sales@example.org'], '', undefined],
  ]) {
    it(`of ${hrefs.join(' ')} at "${address}" is ${expected}`, () => {
      const found = currentLink(hrefs, (href) => new URL(href, BASE).href, new URL(address, BASE));
      expect([found?.link, found?.isExact]).to.deep.equal([expected, expected && isExact]);
    });
  }
});
