// The limit for our button: its markup and styles in a form-associated Lit element that can do nothing but be disabled.
import { h } from '../page/h.js';

export default {
  limit: true,
  button: {
    entry: `
      import { GButton } from 'guiraffe/elements';
      import { html, LitElement } from 'lit';
      customElements.define('bare-button', class extends LitElement {
        static formAssociated = true;
        static shadowRootOptions = GButton.shadowRootOptions;
        static styles = GButton.styles;
        static properties = { disabled: { type: Boolean, reflect: true } };
        render() {
          if (this.disabled) this.attachInternals().states.add('disabled');
          return html\`<button class="button" ?disabled=\${this.disabled}><span class="label"><slot></slot></span></button>\`;
        }
      });`,
    create: (label) => h('bare-button', {}, label),
    showsDisabled: (el) => el.matches(':state(disabled)'),
  },
};
