import type { Dialect } from '../dialect.js';
import { django } from './django.js';
import { jsonServer } from './json-server.js';
import { odata } from './odata.js';
import { postgrest } from './postgrest.js';
import { spring } from './spring.js';

/** The built-in dialects, by the name that `dialect` takes. */
export const DIALECTS = {
  django,
  'json-server': jsonServer,
  odata,
  postgrest,
  spring,
} as const satisfies Record<string, Dialect>;
