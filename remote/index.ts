/** All HTTP: APIs, their dialects, requests, and what is found in answers. It runs without a DOM. */
export { defineApi, type ApiOptions } from './define-api.js';
export type { Dialect, ListRequest } from './dialect.js';
export { HttpError } from './http-error.js';
