import type { Option } from '../../data/options/option-list.js';
import { BaseElement } from '../base/element/base-element.js';
import { property } from '../base/element/property.js';

/** How an option tells its field of a change that no attribute shows. */
export const optionsChanged = Symbol.for('guiraffe.optionsChanged');

/**
 * Describes one option of the select, combo box or list box around it. It shows nothing itself.
 *
 * @tag g-option
 */
export class GOption extends BaseElement {
  /** The value, which as a property may be of any type. Defaults to the label. */
  @property() value: unknown = null;

  /** Defaults to the option's own text. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** Shown beside the label, in a quieter colour. */
  @property({ text: true }) description = '';

  /** It shows, but cannot be chosen. */
  @property({ type: Boolean }) disabled = false;

  /** The field starts with it, and a reset returns to it. */
  @property({ type: Boolean }) selected = false;

  protected override updated(): void {
    (this.parentElement as { [optionsChanged]?(): void } | null)?.[optionsChanged]?.();
  }
}

export interface ChildOption extends Option {
  readonly element: Element;
  readonly selected: boolean;
}

/** What an element says, be it a `<g-option>`, one that is not upgraded yet, or a native `<option>`. */
export function readOption(element: Element): ChildOption {
  const own = (name: string) => (element as unknown as Record<string, unknown>)[name] ?? element.getAttribute(name);
  const flag = (name: string) => !!own(name) || element.hasAttribute(name);
  const label = String(own('label') || element.textContent.replace(/\s+/g, ' ').trim());
  const [icon, description] = [own('icon'), own('description')] as string[];
  return {
    value: own('value') ?? label,
    label,
    icon,
    description,
    disabled: flag('disabled'),
    selected: flag('selected') || flag('checked'),
    element,
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'g-option': GOption;
  }
}
