/** What a plain tree does without. It is one chunk, since each further one also costs bytes in the code that it shares. */
export { Checking } from './checking.js';
export { Moving } from './moving.js';
export { Renaming } from './renaming.js';
export { TreeSource } from './source.js';
export { TypeAhead } from '../base/dom/type-ahead.js';
