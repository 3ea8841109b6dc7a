/** Options that are written as children of their field. */
import type { Option } from '../../../data/options/option-list.js';

/** How an option tells its field of a change that no attribute shows. */
export const optionsChanged = Symbol.for('guiraffe.optionsChanged');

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
  const group = element.closest('optgroup');
  return {
    value: own('value') ?? label,
    label,
    icon,
    description,
    disabled: flag('disabled') || !!group?.disabled,
    group: group?.label,
    selected: flag('selected') || flag('checked'),
    element,
  };
}
