/** Picks the field for a value that one field can edit. */
import { defineMessages } from '../../core/i18n/messages.js';
import { enumHint, listedLabels } from './labels.js';
import { allOf, Outline } from './outline.js';
import type { Attributes, Control, Option } from './plan.js';

const words = /* @__PURE__ */ defineMessages('form', { yes: 'Yes', no: 'No' });

const MAX_SEGMENTS = 4;
/** The characters of all segments together, so that they fit on a phone. */
const MAX_SEGMENTS_LENGTH = 32;
const MAX_CHECKBOXES = 7;
/** More options than this are searched for. */
const MAX_LISTED = 20;
/** Text that may be longer than this gets several lines. */
const MAX_LINE = 255;

export const JSON_CONTROL: Control = { tag: 'g-text-area', attributes: { transform: 'json' }, holds: 'json' };

const FORMATS = new Map<string | undefined, Control>([
  ['email', { tag: 'g-text-field', attributes: { type: 'email' }, holds: 'text' }],
  ['uri', { tag: 'g-text-field', attributes: { type: 'url' }, holds: 'text' }],
  ['url', { tag: 'g-text-field', attributes: { type: 'url' }, holds: 'text' }],
  ['password', { tag: 'g-password-field', attributes: { autocomplete: 'new-password' }, holds: 'text' }],
  ['textarea', { tag: 'g-text-area', attributes: {}, holds: 'text' }],
  ['date', { tag: 'g-date-field', attributes: {}, holds: 'text' }],
  ['date-time', { tag: 'g-date-time-field', attributes: { instant: true }, holds: 'text' }],
  ['time', { tag: 'g-time-field', attributes: {}, holds: 'time' }],
  ['binary', { tag: 'g-file-field', attributes: {}, holds: 'file' }],
]);

/** Leaves out what is missing or false. */
export function attributesOf(values: Record<string, string | number | boolean | undefined>): Attributes {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined && value !== false);
  return Object.fromEntries(entries.map(([name, value]) => [name, value === true || String(value)]));
}

/** Each value that it allows, with the outline that names it, if it is an `enum` or a union of nothing else. */
export function choicesOf(outline: Outline): { value: unknown; source?: Outline }[] | undefined {
  const { values, unions } = outline;
  if (values) return values.map((value) => ({ value }));
  const branches = unions[0]?.branches.map((branch) => new Outline(branch));
  if (!branches?.every((branch) => branch.values)) return undefined;
  return branches.flatMap((branch) =>
    branch.values!.map((value, _, { length }) => ({ value, source: length === 1 ? branch : undefined })),
  );
}

export function optionsOf(outline: Outline): Option[] | undefined {
  const choices = choicesOf(outline)?.filter(({ value }) => value !== null && value !== '');
  if (!choices?.length || choices.some(({ value }) => typeof value === 'object')) return undefined;
  // To a field, 3 and "3" are one option.
  if (new Set(choices.map(({ value }) => String(value))).size < choices.length) return undefined;
  const branches = outline.unions[0]?.branches.map((branch) => new Outline(branch)) ?? [];
  const listed = listedLabels([outline, ...branches].flatMap((part) => part.all('description')).join('\n'));
  const labelOf = (value: unknown) =>
    listed.get(String(value)) ?? (typeof value === 'boolean' ? words[value ? 'yes' : 'no']() : String(value));
  return choices.map(({ value, source }) => ({
    value: value as Option['value'],
    label: source?.first('title') ?? labelOf(value),
    description: enumHint(source?.first('description')),
  }));
}

function choiceControl(options: readonly Option[], mayBeEmpty: boolean): Control {
  const width = options.reduce((sum, { label }) => sum + (typeof label === 'string' ? label.length : 0), 0);
  const isShort = options.length <= MAX_SEGMENTS && width <= MAX_SEGMENTS_LENGTH;
  // A segment cannot be unchosen, and has no room for a description.
  if (isShort && !mayBeEmpty && !options.some(({ description }) => description))
    return { tag: 'g-radio-group', attributes: { appearance: 'segmented' }, options, holds: 'choice' };
  const tag = options.length > MAX_LISTED ? 'g-combo-box' : 'g-select';
  return { tag, attributes: attributesOf({ clearable: mayBeEmpty }), options, holds: 'choice' };
}

/** Django gives the places of a decimal only in its pattern. A step lets the field say what is wrong. */
function stepIn(pattern = ''): number | undefined {
  const places = /\(\?:\\\.\\d\{0,([0-6])\}\)\?\$$/.exec(pattern)?.[1];
  return places ? Number(`1e-${places}`) : undefined;
}

function numberControl(outline: Outline, holds: 'number' | 'decimal', isInteger = false): Control {
  // The limits of a machine's integers say nothing to a user.
  const told = (limit?: number) => (Math.abs(limit!) < 2 ** 31 - 1 ? limit : undefined);
  const [above, below] = [outline.limit('exclusiveMinimum'), outline.limit('exclusiveMaximum')];
  const min = told(isInteger && above !== undefined ? Math.floor(above) + 1 : outline.limit('minimum'));
  const max = told(isInteger && below !== undefined ? Math.ceil(below) - 1 : outline.limit('maximum'));
  const step = outline.first('multipleOf') ?? (holds === 'decimal' ? stepIn(outline.first('pattern')) : undefined);
  // A field counts its steps from `min`, and a schema from 0.
  const isOnStep = !!step && Number.isInteger((min ?? 0) / step);
  const attributes = attributesOf({ transform: isInteger && 'integer', min, max, step: isOnStep && step });
  return { tag: 'g-number-field', attributes, holds };
}

/** A schema's pattern may match anywhere. That of HTML has to match the whole text. */
function wholePattern(pattern: string): string {
  const isAnchored = /^\^[^|]*[^\\|]\$$/.test(pattern);
  return isAnchored ? pattern.slice(1, -1) : `[\\s\\S]*(?:${pattern})[\\s\\S]*`;
}

function textControl(outline: Outline, key: string): Control {
  const isSecret = outline.first('writeOnly') && /password|secret/i.test(key);
  const format = outline.first('formatName') ?? (isSecret ? 'password' : undefined);
  if (format === 'decimal') return numberControl(outline, 'decimal');
  const [maxlength, pattern] = [outline.limit('maxLength'), outline.first('pattern')];
  const tag = maxlength! > MAX_LINE && !pattern ? 'g-text-area' : 'g-text-field';
  const control = FORMATS.get(format) ?? { tag, attributes: {}, holds: 'text' };
  if (!/text|password/.test(control.tag)) return control;
  const constraints = attributesOf({
    minlength: outline.limit('minLength')! > 1 && outline.limit('minLength'),
    maxlength,
    pattern: pattern && !control.attributes.type ? wholePattern(pattern) : undefined,
  });
  return { ...control, constraints };
}

function listControl(outline: Outline): Control | undefined {
  if (outline.first('prefixItems') || !outline.first('items')) return JSON_CONTROL;
  const item = new Outline(allOf(outline.all('items')));
  const options = item.nullable ? undefined : optionsOf(item);
  if (options) {
    if (options.length <= MAX_CHECKBOXES) return { tag: 'g-checkbox-group', attributes: {}, options, holds: 'list' };
    const tag = options.length > MAX_LISTED ? 'g-combo-box' : 'g-select';
    return { tag, attributes: { multiple: true }, options, holds: 'list' };
  }
  if (item.unions.length || item.values) return undefined;
  if (!item.types.length) return JSON_CONTROL;
  if (item.types.join() !== 'string' || item.nullable) return undefined;
  const format = item.first('formatName');
  if (format === 'binary') return { tag: 'g-file-field', attributes: { multiple: true }, holds: 'list' };
  if (format || item.limit('maxLength')! > MAX_LINE) return undefined;
  return { tag: 'g-combo-box', attributes: { multiple: true, 'free-text': true }, holds: 'list' };
}

/** Nothing for a value that takes several fields: an object, a list of rows, or a union. */
export function controlOf(outline: Outline, key: string, required: boolean): Control | undefined {
  const { types, nullable } = outline;
  const options = optionsOf(outline);
  const isTruth = types.join() === 'boolean' && !outline.unions.length;
  if (isTruth && !nullable) return { tag: 'g-checkbox', attributes: {}, holds: 'truth' };
  if (options) return choiceControl(options, !required || nullable || !!outline.values?.includes(''));
  if (isTruth) return choiceControl(optionsOf(new Outline({ enum: [true, false] }))!, true);
  if (outline.values) return JSON_CONTROL;
  if (types.length === 2 && types.includes('number') && types.includes('integer'))
    return numberControl(outline, 'number');
  if (types.length !== 1) return undefined;
  if (types[0] === 'string') return textControl(outline, key);
  if (types[0] === 'array') return listControl(outline);
  return /^(number|integer)$/.test(types[0]!) ? numberControl(outline, 'number', types[0] === 'integer') : undefined;
}
