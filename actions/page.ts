import { shared } from '../core/shared.js';
import { signal } from '../core/signals.js';
import type { ActionRepository } from './repository.js';
import type { Presenter } from './types.js';

/**
 * Where the action model and the elements meet, without either importing the other: a button on a page with no
 * actions carries no action model, and the model runs where there are no elements.
 */
export const page = shared('actions', () => ({
  root: signal<ActionRepository>(),
  presenter: undefined as Presenter | undefined,
}));
