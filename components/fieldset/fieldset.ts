import { html, type TemplateResult } from 'lit';
import { prefixed } from '../../forms/names.js';
import { formContext } from '../base/field/form/form-context.js';
import { Provider } from '../base/element/provider.js';
import { GroupElement } from '../base/field/group-element.js';

/**
 * A group of fields. In a `<g-form>`, its `name` is the start of their paths. While it is disabled or hidden, every
 * control inside is disabled, and no field is validated.
 *
 * @tag g-fieldset
 * @slot - The fields, at any depth.
 * @csspart group - The native fieldset.
 * @csspart label - Its legend.
 * @csspart hint - The hint.
 * @csspart content - The column of fields. Set another layout here.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GFieldset extends GroupElement {
  constructor() {
    super();
    const host = this.hostWith((name, field, element, nesting = {}) => {
      // A row's fields are reached through their array, which has the prefix already.
      const path = nesting.row ? '' : this.path;
      const groups = path ? [...(nesting.groups ?? []).map((group) => prefixed(path, group)), path] : nesting.groups;
      return this.outer?.join(prefixed(path, name), field, element, { ...nesting, groups }) ?? (() => {});
    });
    new Provider(this, formContext, host);
  }

  protected override render(): TemplateResult {
    return this.renderGroup(html`<slot part="content"></slot>`);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-fieldset': GFieldset;
  }
}
