import { writtenNames } from '../base/field/form/native-value.js';
import { renameInExpression, renameInTemplate } from './rename-ids.js';

const REFERENCES = [
  'for',
  'list',
  'commandfor',
  'popovertarget',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
];
const EXPRESSION = /^(?!data-)(.+-when|.+-from|when|bind|payload|each)$/;
const TEMPLATE = /^(?!data-)(src|.+-src|href|request|update-request|confirm|success-message)$/;

/** Elements whose `name` is no field's. */
const NAMED = '[name]:not(g-icon, g-action, slot, details)';

/** Whether the rows are plain values, which a template says by naming no field. */
export const isPlain = (template: HTMLTemplateElement): boolean => !template.content.querySelector(NAMED);

/** The names that an attribute's expressions have of their own, and which hide ids. */
function localsOf(element: Element, attribute: string): string[] {
  if (attribute === 'item-src') return ['value'];
  if (element.localName === 'g-trigger') return ['event'];
  if (element.localName !== 'g-action' || !(TEMPLATE.test(attribute) || attribute === 'payload')) return [];
  return ['payload', 'result', ...(element.hasAttribute('each') ? ['item'] : [])];
}

const idsIn = (content: DocumentFragment) => [...content.querySelectorAll('[id]')].map(({ id }) => id);

/** Adds `key` to each of `ids`, and to all that refers to one, in the templates of inner arrays too. */
function rename(content: DocumentFragment, ids: readonly string[], key: number): void {
  const except = (hidden: readonly string[]) => ids.filter((id) => !hidden.includes(id));
  const ownOf = (names: readonly string[]) => (id: string) => (names.includes(id) ? `${id}_${key}` : id);
  for (const element of content.querySelectorAll('*')) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      const own = ownOf(except(localsOf(element, name)));
      if (name === 'id' || REFERENCES.includes(name)) attribute.value = value.replace(/\S+/g, own);
      else if (EXPRESSION.test(name)) attribute.value = renameInExpression(value, own);
      else if (TEMPLATE.test(name) && value.includes('{')) attribute.value = renameInTemplate(value, own);
    }
  }
  for (const inner of content.querySelectorAll<HTMLTemplateElement>('g-field-array > template')) {
    rename(inner.content, except(idsIn(inner.content)), key);
  }
}

/** A copy of a template's content, whose ids and groups of radios are its own. `key` is unique in the page. */
export function stamp(template: HTMLTemplateElement, key: number): DocumentFragment {
  const content = template.content.cloneNode(true) as DocumentFragment;
  const ids = idsIn(content);
  if (ids.length) rename(content, ids, key);
  for (const radio of content.querySelectorAll('input[type=radio][name]')) {
    writtenNames.set(radio, radio.getAttribute('name')!);
    radio.setAttribute('name', `${writtenNames.get(radio)}_${key}`);
  }
  return content;
}
