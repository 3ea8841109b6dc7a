import type { ReactiveElement } from 'lit';
import { ActionRepository } from '../../../actions/repository.js';
import { actions } from '../../../actions/root.js';
import { signal, untracked } from '../../../core/signals.js';
import { actionsContext } from './action-controller.js';
import { Consumer } from '../element/context.js';
import { Provider } from '../element/provider.js';
import { watch } from '../element/watch.js';

/** Makes its host an action scope: it provides a repository that inherits from the scope around the host. */
export class ScopeController {
  readonly #repository = signal(new ActionRepository());
  readonly #provider: Provider<ActionRepository>;

  constructor(host: ReactiveElement) {
    const outer = new Consumer(host, actionsContext);
    this.#provider = new Provider(host, actionsContext, this.#repository.peek());
    watch(host, () => {
      const { repository } = this;
      const parent = outer.value ?? actions;
      if (untracked(() => repository.parent || parent.chain.includes(repository))) return;
      repository.parent = parent;
      return () => {
        repository.parent = undefined;
      };
    });
  }

  get repository(): ActionRepository {
    return this.#repository.value;
  }
  set repository(repository: ActionRepository) {
    this.#repository.value = repository;
    this.#provider.setValue(repository);
  }
}
