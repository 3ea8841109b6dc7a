/** All that elements do with expressions, in one chunk that loads on first use. */
export { fillUrl, typingPause } from './addresses.js';
export { applyConditions } from './conditions.js';
export { derive } from './derivation.js';
export { evaluate, evaluateWhenLoaded, readsWhatLoads, resolverFor } from './evaluation.js';
export { lastEditBehind } from './user-edits.js';
