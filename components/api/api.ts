import { css } from 'lit';
import { parseListParams } from '../../actions/expressions/list-params.js';
import { actions } from '../../actions/root.js';
import { parseTemplate, type Template } from '../../actions/expressions/template.js';
import { unknownName, UsageError } from '../../core/diagnostics.js';
import { when } from '../../core/signals.js';
import type { ApiHeaders, ApiSettings } from '../../remote/api.js';
import { defineApi, dialectOf, type ApiOptions, type DialectName } from '../../remote/define-api.js';
import type { Dialect } from '../../remote/dialect.js';
import { checkTimeout, DEFAULT_TIMEOUT_MS } from '../../remote/silence.js';
import { targetsOf } from '../base/actions/invoke.js';
import { actionsContext } from '../base/actions/action-controller.js';
import { BaseElement } from '../base/element/base-element.js';
import { Consumer } from '../base/element/context.js';
import { isOpen } from '../base/overlay/dialog-state.js';
import { resolverFor } from '../base/element/expressions/expressions.js';
import { reportIfLasting, reportMistake } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';

/**
 * Says how a server is asked. It governs every `src` and `request` whose address lies under its `base`, wherever they
 * stand in the page; the longest base wins. Its headers go to no other address. It shows nothing itself.
 *
 * @tag g-api
 * @example
 * <g-api base="/api/" dialect="django"></g-api>
 */
export class GApi extends BaseElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The address under which the server answers, such as `/api/` or `https://api.example.org/v1/`. */
  @property() base = '';

  /**
   * How the server pages, sorts, searches and filters: `django`, `json-server`, `odata`, `postgrest` or `spring`. As a
   * property, also a dialect of your own.
   */
  @property({ check: (dialect: string) => dialect && dialectOf(dialect) }) dialect: DialectName | Dialect | '' = '';

  /**
   * The parameters of a list, for a server with no convention: `page={page}&per_page={limit}`. It may read `offset`,
   * `limit`, `page`, `sort`, `field`, `direction` and `query`.
   */
  @property({ attribute: 'list-params' }) listParams = '';

  /** The `Authorization` header. `{…}` inserts an expression; while that has no value, the header is left out. */
  @property() authorization = '';

  /** More headers: an object, or a function that is asked for each request and may be async. */
  @property({ attribute: false }) headers: ApiSettings['headers'] | null = null;

  /** The cookie that holds the CSRF token, if it is not the usual one. */
  @property({ attribute: 'csrf-cookie' }) csrfCookie = '';

  /** The header that takes the CSRF token, if it is not the usual one. */
  @property({ attribute: 'csrf-header' }) csrfHeader = '';

  /** `include` sends cookies to another origin. */
  @property({ oneOf: ['same-origin', 'include', 'omit'] }) credentials: 'same-origin' | 'include' | 'omit' =
    'same-origin';

  /** The action that runs when the user is signed out. Failed reads start again once it is done, and its dialog closed. */
  @property({ attribute: 'sign-in-action' }) signInAction = '';

  /** For how many milliseconds a `src` may hear nothing from the server; 0 for no limit. */
  @property({ type: Number, check: checkTimeout }) timeout = DEFAULT_TIMEOUT_MS;

  readonly #scope = new Consumer(this, actionsContext);
  #release?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    // At once, so that a request of the next element finds it.
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#release?.();
  }

  protected override willUpdate(): void {
    this.#release?.();
    if (!this.isConnected) return;
    try {
      this.#release = defineApi({ base: this.base, ...this.#options() });
    } catch (error) {
      // A script may set the base on its next line.
      reportIfLasting(this, () => !this.#release && error);
      this.#release = undefined;
    }
    if (this.signInAction) reportIfLasting(this, () => this.#unknownAction());
  }

  /** After a mistake, requests fail: sent without their token or filters, they would give wrong answers. */
  #options(): Omit<ApiOptions, 'base'> {
    const refuse = (mistake: unknown) => ({ headers: () => Promise.reject(mistake) });
    if (this.misconfigured) return refuse(new UsageError(`<g-api base="${this.base}"> has a wrong attribute.`));
    try {
      const { credentials, csrfCookie, csrfHeader, timeout } = this;
      const authorization = this.authorization ? parseTemplate(this.authorization) : undefined;
      return {
        dialect: this.#dialect(),
        headers: () => this.#headers(authorization),
        signIn: () => this.#signIn(),
        credentials,
        csrfCookie,
        csrfHeader,
        timeout,
      };
    } catch (error) {
      reportMistake(this, error);
      return refuse(error);
    }
  }

  #dialect(): Dialect | undefined {
    const dialect = this.dialect ? dialectOf(this.dialect) : undefined;
    return this.listParams
      ? { ...dialect, list: parseListParams(this.listParams), ignoresSearchFields: true }
      : dialect;
  }

  async #headers(authorization: Template | undefined): Promise<ApiHeaders> {
    const resolve = resolverFor(this);
    const isComplete = authorization?.values(resolve).every((value) => value != null && value !== '');
    const token = isComplete ? authorization!.text(resolve) : undefined;
    const headers = typeof this.headers === 'function' ? await this.headers() : this.headers;
    return { Authorization: token, ...headers };
  }

  get #repository() {
    return this.#scope.value ?? actions;
  }

  #unknownAction(): UsageError | undefined {
    const name = this.signInAction;
    return !name || this.#repository.has(name) ? undefined : unknownName('action', name, this.#repository.names);
  }

  async #signIn(): Promise<boolean> {
    const action = this.#repository.find(this.signInAction);
    if (!action) return false;
    const { status } = await action.execute(undefined, { source: this });
    if (status !== 'done') return false;
    // An action that opens a dialog is done at once, but the user has only begun.
    await when(() => !targetsOf(action).some(isOpen));
    return true;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-api': GApi;
  }
}
