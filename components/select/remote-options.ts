import type { OptionLoader } from '../../data/options/option-query.js';
import { loadRows } from '../../data/reading/load-rows.js';
import { expressions } from '../base/visible-element.js';

export { OptionQuery } from '../../data/options/option-query.js';

const loaders = new WeakMap<Element, { url: string; load: OptionLoader }>();
const nothing: OptionLoader = () => [];

/** Loads from `src`, with a text as `q`. It is the same function for as long as the address is the same. Observable. */
export function loaderFor(host: Element, src: string): OptionLoader {
  const url = /[{}]/.test(src) ? expressions.value?.fillUrl(host, src) : src;
  if (!url) return nothing;
  if (loaders.get(host)?.url !== url) {
    const load: OptionLoader = async (query, { signal }) => {
      const address = new URL(url, document.baseURI);
      if (query) address.searchParams.set('q', query);
      return (await loadRows(address, { signal })).rows;
    };
    loaders.set(host, { url, load });
  }
  return loaders.get(host)!.load;
}
