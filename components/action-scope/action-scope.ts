import { css, html, type TemplateResult } from 'lit';
import { ActionRepository } from '../../actions/repository.js';
import { UsageError } from '../../core/diagnostics.js';
import { BaseElement } from '../base/element/base-element.js';
import { property } from '../base/element/property.js';
import { ScopeController } from '../base/actions/scope-controller.js';

/**
 * Gives its content a repository of its own. Actions declared inside hide their namesakes outside, and all others
 * stay within reach.
 *
 * @tag g-action-scope
 * @slot - The content.
 */
export class GActionScope extends BaseElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  readonly #scope = new ScopeController(this);

  /** The scope's repository. One that has no parent of its own inherits from the scope around this one. */
  @property({ attribute: false, noAccessor: true })
  get repository(): ActionRepository {
    return this.#scope.repository;
  }
  set repository(repository: ActionRepository | null | undefined) {
    if (repository && typeof repository.find !== 'function')
      throw new UsageError('"repository" must be an ActionRepository.');
    this.#scope.repository = repository ?? new ActionRepository();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-action-scope': GActionScope;
  }
}
