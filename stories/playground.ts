import type { StoryObj } from '@storybook/web-components-vite';
import manifest from 'guiraffe/custom-elements.json';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';

type Attributes = Record<string, string | number | boolean | undefined>;
/** Goes inside a start tag, and gives the element the attributes that the controls hold. */
type Controls = ReturnType<typeof ref>;

/** What the manifest says of each element, by its tag. */
export const elements = new Map(
  manifest.modules.flatMap(({ declarations }) => declarations).map((element) => [element.tagName, element]),
);

function controlFor(type: string) {
  const types = type.split(' | ').filter((name) => name !== 'null');
  if (types.every((name) => name.startsWith("'")))
    return { control: 'select', options: types.map((name) => name.slice(1, -1)) };
  return { control: type === 'boolean' ? 'boolean' : types.join() === 'number' ? 'number' : 'text' };
}

/** The value that an element has without the attribute, as a control shows it. */
function initialValue({ type, default: source = '' }) {
  if (type.text === 'boolean') return false;
  if (/^\d/.test(source)) return Number(source);
  return /^'(.*)'$/.exec(source)?.[1] ?? (controlFor(type.text).control === 'text' ? '' : undefined);
}

function argTypeOf({ name, fieldName, description = '', type, default: source }) {
  const hasOwnName = fieldName && fieldName !== name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return {
    ...controlFor(type.text),
    description: hasOwnName ? `${description} Its property is \`${fieldName}\`.` : description,
    table: { type: { summary: type.text }, defaultValue: { summary: source === "''" ? undefined : source } },
  };
}

/** A story with a working control for each attribute of `tag`. Its page also gets the API of that element. */
export function playground(tag: string, start: Attributes, template: (controls: Controls) => TemplateResult): StoryObj {
  const { attributes = [] } = elements.get(tag);
  const defaults = Object.fromEntries(attributes.map((attribute) => [attribute.name, initialValue(attribute)]));
  const controls = (args: Attributes) =>
    ref((element) => {
      for (const [name, value] of Object.entries(args)) {
        if (value != null && value !== defaults[name]) element?.setAttribute(name, value === true ? '' : String(value));
      }
    });
  const argTypes = Object.fromEntries(attributes.map((attribute) => [attribute.name, argTypeOf(attribute)]));
  return {
    // Those in use come first.
    args: { ...start, ...defaults, ...start },
    argTypes: { ...Object.fromEntries(Object.keys(start).map((name) => [name, {}])), ...argTypes },
    parameters: { element: tag },
    // Made anew on each change, because some attributes only say what an element starts with.
    render: (args) => html`${keyed(JSON.stringify(args), template(controls(args)))}`,
  };
}

/** Goes on a `<g-form>`, and shows the messages of its fields without taking the focus. */
export const validated = ref(async (form) => {
  await form?.updateComplete;
  for (const field of form?.querySelectorAll('[label="Invalid"]') ?? [])
    field.setCustomValidity('This is not allowed.');
  await form?.validate();
});

/** The field of a playground in each state that it has. */
export function fieldStates({ args, render }: StoryObj): StoryObj {
  const states = [
    { label: 'Required', required: true },
    { label: 'Invalid' },
    ...('readonly' in args ? [{ label: 'Read-only', readonly: true }] : []),
    { label: 'Disabled', disabled: true },
  ].map((state) => render({ ...args, hint: '', required: false, ...state }));
  return { render: () => html`<div class="stack">${states[0]}<g-form ${validated}>${states.slice(1)}</g-form></div>` };
}
