import type { ReactiveElement } from 'lit';
import { lazy } from '../../../../core/lazy.js';
import { holdReads } from '../../../../core/routing/read-holds.js';

const keepers = lazy('code for url-key', () => import('./keepers.js'));

/** The `onChange` of `url-key` on a field or on tabs. No request starts until the address has been applied. */
export function keepInAddress(host: ReactiveElement): void {
  holdReads(keepers.load().then(({ keep }) => keep(host)));
}
