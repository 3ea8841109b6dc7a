/** All HTTP: APIs, their dialects, requests, and what is found in answers. It runs without a DOM. */
export type { CsrfConvention, Dialect, ListFilter, ListRequest } from './dialect.js';
export { HttpError } from './http-error.js';
