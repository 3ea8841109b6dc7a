import { writtenNames } from '../form/native-fields.js';

const REFERENCES = [
  'for',
  'list',
  'commandfor',
  'popovertarget',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
];
const EXPRESSIONS = ['enabled-when', 'visible-when', 'checked-when', 'when'];

/** Elements whose `name` is no field's. */
const NAMED = '[name]:not(g-icon, g-action, slot, details)';

/** Whether the rows are plain values, which a template says by naming no field. */
export const isPlain = (template: HTMLTemplateElement): boolean => !template.content.querySelector(NAMED);

/** A copy of a template's content, whose ids and groups of radios are its own. `key` is unique in the page. */
export function stamp(template: HTMLTemplateElement, key: number): DocumentFragment {
  const content = template.content.cloneNode(true) as DocumentFragment;
  const elements = [...content.querySelectorAll('*')];
  const ids = new Set(elements.map(({ id }) => id));
  const own = (id: string) => (ids.has(id) ? `${id}_${key}` : id);
  const rewrite = (element: Element, name: string, words: RegExp) => {
    const value = element.getAttribute(name);
    if (value) element.setAttribute(name, value.replace(words, own));
  };
  for (const element of elements) {
    for (const name of ['id', ...REFERENCES]) rewrite(element, name, /\S+/g);
    // Strings and members match whole, so that only a first name can equal an id.
    for (const name of EXPRESSIONS) rewrite(element, name, /'[^']*'|"[^"]*"|\.?[\p{L}\p{N}_$]+/gu);
    if (element.matches('input[type=radio][name]')) {
      writtenNames.set(element, element.getAttribute('name')!);
      element.setAttribute('name', `${writtenNames.get(element)}_${key}`);
    }
  }
  return content;
}
