// The API of an element as Markdown, from the manifest. Its attributes are the controls of its playground.
import { elements } from '../stories/playground.js';

const code = (text?: string) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

/** A titled table, without the columns that are empty throughout. */
function section(title: string, items: object[] = [], columns: Record<string, (item) => string>): string {
  const used = Object.entries(columns).filter(([, read]) => items.some(read));
  if (!used.length) return '';
  const rows = [
    used.map(([heading]) => heading),
    used.map(() => '---'),
    ...items.map((item) => used.map(([, read]) => cell(read(item)))),
  ];
  return `### ${title}\n\n${rows.map((row) => `| ${row.join(' | ')} |`).join('\n')}`;
}

function signatureOf({ name, parameters = [], return: result }): string {
  const list = parameters.map(
    ({ name, type, optional, default: initial }) =>
      `${name}${optional || initial ? '?' : ''}${type ? `: ${type.text}` : ''}`,
  );
  return `${name}(${list.join(', ')})${result?.type ? `: ${result.type.text}` : ''}`;
}

export const descriptionOf = (tag: string): string => elements.get(tag).description;

export function apiOf(tag: string): string {
  const { members = [], events, slots, cssParts, cssStates, cssProperties } = elements.get(tag);
  const Name = ({ name }) => code(name) || '(default)';
  const Type = ({ type, readonly }) => code(type?.text) + (readonly ? ' read-only' : '');
  const Description = ({ description }) => description;
  const properties = members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  const methods = members.filter(({ kind }) => kind === 'method');
  const sections = [
    section('Properties without an attribute', properties, { Name, Type, Description }),
    section('Methods', methods, { Name: (method) => code(signatureOf(method)), Description }),
    section('Events', events, { Name, Type, Description }),
    section('Slots', slots, { Name, Description }),
    section('Parts', cssParts, { Name, Description }),
    section('States', cssStates, { Name, Description }),
    section('CSS properties', cssProperties, { Name, Description }),
  ].filter(Boolean);
  return sections.length ? [`## API of ${code(`<${tag}>`)}`, ...sections].join('\n\n') : '';
}
