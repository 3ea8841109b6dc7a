/** The fields of a form: those of its schema's plan, with a combo box for each reference. */
import { inWords } from '../../../forms/schema/labels.js';
import { markupOf, type Markup } from '../../../forms/schema/markup.js';
import type { Collection, Write } from '../survey/collection.js';
import type { Survey } from '../survey/survey.js';
import { element } from './html.js';
import { optionsFrom, referredBy, withoutId } from './references.js';
import { addressOf } from './spelling.js';

/** The file beside the page that has the document's schemas. */
export const SCHEMAS = 'schemas.json';

/** What a field holds, if that is one number or text, or a list of them. */
function heldBy({ tag, attributes, children }: Markup): { holds: 'number' | 'text'; multiple: boolean } | undefined {
  if (tag === 'g-number-field') return { holds: 'number', multiple: false };
  if (tag === 'g-text-field' && !attributes.type) return { holds: 'text', multiple: false };
  if (attributes['free-text']) return { holds: 'text', multiple: true };
  const [item] = tag === 'g-field-array' ? ((children[0] as Markup).children as Markup[]) : [];
  const held = item && !item.attributes.name ? heldBy(item) : undefined;
  return held && { ...held, multiple: true };
}

/** An option with no title of its own shows its value in words, as it does in the table. */
function withWords(markup: Markup): Markup {
  const isBare = (text: string) => text === markup.attributes.value && /^g-(option|radio)$/.test(markup.tag);
  const children = markup.children.map((child) =>
    typeof child !== 'string' ? withWords(child) : isBare(child) ? inWords(child) : child,
  );
  return { ...markup, children };
}

const PROSE = /\b(bio|body|comments?|content|description|details|message|notes?|remarks?|summary|text)$/i;

/** A text field would join the lines of a record's text. In Django, a text with no limit is a `TextField`. */
function withTextAreas(markup: Markup, isDjango: boolean): Markup {
  const { name, type, pattern, maxlength } = markup.attributes;
  const isFree = markup.tag === 'g-text-field' && name && !type && !pattern && !maxlength;
  if (isFree && (isDjango || PROSE.test(inWords(String(name))))) return { ...markup, tag: 'g-text-area' };
  const children = markup.children.map((child) => (typeof child === 'string' ? child : withTextAreas(child, isDjango)));
  return { ...markup, children };
}

function withReferences(markup: Markup, owner: Collection, survey: Survey): Markup {
  const { name, label, hint, required, readonly } = markup.attributes;
  const held = heldBy(markup);
  const target = held && name && !readonly && referredBy(String(name), held.holds, owner, survey);
  if (!target) {
    const children = markup.children.map((child) =>
      typeof child === 'string' ? child : withReferences(child, owner, survey),
    );
    return { ...markup, children };
  }
  const { listing, read } = target;
  return element('g-combo-box', {
    name,
    label: withoutId(String(label)),
    hint,
    required,
    multiple: held.multiple,
    clearable: !required && !held.multiple,
    ...optionsFrom(target, survey),
    filtering: listing.isPaged && listing.searches && 'server',
    'item-src': listing.isPaged && read && addressOf(survey.server, read, 'value'),
  });
}

/**
 * `<g-schema-fields>` comes last. It makes the fields that plain HTML cannot express, has the form validated by the
 * schema, and leaves optional properties out of the request while they are empty.
 */
export function fieldsOf({ editable, readOnly, pointer }: Write, owner: Collection, survey: Survey): Markup[] {
  const isDjango = owner.listing.api.dialect === 'django';
  const fields = editable.flatMap((property) => markupOf(property) ?? []);
  return [
    ...fields.map((field) => withTextAreas(withReferences(withWords(field), owner, survey), isDjango)),
    element('g-schema-fields', {
      src: SCHEMAS + pointer,
      except: readOnly.map(({ key }) => key).join(' ') || undefined,
    }),
  ];
}
