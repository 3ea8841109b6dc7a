import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { signal } from '../../core/signals.js';
import { eye, eyeOff } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { renderGlyph } from '../base/element/icons.js';
import type { InputAttributes } from '../base/field/input-element.js';
import { isComposing } from '../base/dom/keys.js';
import { TextElement } from '../base/field/text-element.js';

const messages = /* @__PURE__ */ defineMessages('password', { reveal: 'Show password' });

/**
 * A field for a password. Its button shows the text, until Enter is pressed or the focus moves on. The browser keeps
 * nothing of it for the way Back. For sign-up, set `autocomplete="new-password"`.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-password-field
 * @attr required-message - Replaces a rule's message. Likewise for `pattern`, `minlength` and `maxlength`.
 * @slot prefix - Stands before the text, inside the box.
 * @slot suffix - Stands after it.
 * @fires input - The user has edited the text.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline around the input.
 * @csspart input - The native input.
 * @csspart reveal - The button that shows the text.
 * @csspart reveal-icon - Its icon.
 * @csspart counter - The count of characters.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 * @cssstate revealed - The text is showing.
 */
export class GPasswordField extends TextElement {
  static override styles = [
    ...TextElement.styles,
    iconButtonStyles,
    css`
      ::-ms-reveal {
        display: none;
      }
    `,
  ];

  /** What kind of native input it stands for. */
  readonly type = 'password';

  readonly #revealed = signal(false);

  constructor() {
    super({ restores: 'nothing' });
    // Password managers offer to save only what is masked when the form is submitted.
    this.addEventListener('focusout', () => this.shadowRoot!.activeElement || this.#mask());
    this.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && !isComposing(event) && event.composedPath()[0] === this.control) this.#mask();
    });
  }

  /** @internal */
  protected override get readOnlyText(): string {
    return this.value && '••••••••';
  }

  protected get inputAttributes(): InputAttributes {
    return {
      type: this.#revealed.value ? 'text' : 'password',
      maxlength: this.maxLength,
      autocomplete: this.autocomplete || 'current-password',
      // A spelling service would be sent the revealed text.
      spellcheck: 'false',
      autocapitalize: 'off',
      autocorrect: 'off',
    };
  }

  /** @internal */
  protected override renderContent(): TemplateResult {
    const revealed = this.#revealed.value;
    return html`${super.renderContent()}<button
        class="icon-button"
        part="reveal"
        aria-label=${translate(messages.reveal(), this.locale)}
        aria-pressed=${revealed}
        ?disabled=${this.unavailable}
        @mousedown=${keepCaret}
        @mouseup=${keepCaret}
        @click=${this.#toggle}
      >
        ${renderGlyph(revealed ? eyeOff : eye, 'reveal-icon')}
      </button>`;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#mask();
  }

  protected override update(changes: PropertyValues): void {
    if (this.unavailable) this.#mask();
    this.setState('revealed', this.#revealed.value);
    super.update(changes);
  }

  #mask(): void {
    this.#revealed.value = false;
  }

  #toggle(): void {
    if (!this.shadowRoot!.activeElement) this.control!.focus();
    this.#revealed.value = !this.#revealed.value;
  }
}

function keepCaret(event: Event): void {
  event.preventDefault();
}

declare global {
  interface HTMLElementTagNameMap {
    'g-password-field': GPasswordField;
  }
}
