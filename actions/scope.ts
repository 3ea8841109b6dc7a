import type { ActionRepository } from './repository.js';

/** The repository that the scopes around `target` provide, asked for once by the context protocol. */
export function scopeAround(target: EventTarget | null | undefined): ActionRepository | undefined {
  let repository: ActionRepository | undefined;
  const request = {
    context: Symbol.for('guiraffe.actionsContext'),
    contextTarget: target,
    callback: (value: ActionRepository) => (repository = value),
  };
  target?.dispatchEvent(Object.assign(new Event('context-request', { bubbles: true, composed: true }), request));
  return repository;
}
