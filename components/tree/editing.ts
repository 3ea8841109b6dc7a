export { Moving } from './moving.js';
export { Renaming } from './renaming.js';
