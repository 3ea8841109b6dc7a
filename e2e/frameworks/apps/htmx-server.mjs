// The server's half of the htmx application.
const blank = { name: '', boss: '', active: false, age: null };
const escape = (text) => String(text ?? '').replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

const screen = (people, person) => `
<main id="screen" hx-ext="morph" hx-target="this" hx-swap="morph" hx-sync="body:queue last">
  <g-action name="add" label="Add" ${person.name ? '' : 'disabled'}
    hx-post="/add" hx-trigger="g-action" hx-include="#person" hx-on::after-request="person.reset()"></g-action>
  <form id="person" hx-post="/edit" hx-trigger="input">
    <g-text-field name="name" label="Name" value="${escape(person.name)}"></g-text-field>
    <g-select name="boss" label="Boss" value="${escape(person.boss)}">
      ${people.map(({ name }) => `<g-option>${escape(name)}</g-option>`).join('')}
    </g-select>
    <g-checkbox name="active" label="Active" ${person.active ? 'checked' : ''}></g-checkbox>
    <g-number-field name="age" label="Age" value="${escape(person.age)}"></g-number-field>
    <g-button action="add" ${person.active ? 'variant="primary"' : ''}></g-button>
  </form>
  <g-table label="People" src="/people?count=${people.length}" hx-post="/select" hx-trigger="g-selection-change"
    hx-vals="js:{name: event.detail.selection[0]?.name}" hx-on::after-request="person.reset()"></g-table>
  <output>${escape(JSON.stringify(person))}</output>
</main>`;

const personIn = ({ name = '', boss = '', active, age }) => ({ name, boss, active: !!active, age: age ? +age : null });

/** By path, what answers the posted fields: HTML as text, or data. */
export function createRoutes() {
  const people = [{ ...blank, name: 'Ada', age: 36 }];
  return {
    '/': () => screen(people, blank),
    '/people': () => people,
    '/edit': (fields) => screen(people, personIn(fields)),
    '/select': ({ name }) => screen(people, people.find((person) => person.name === name) ?? blank),
    '/add'(fields) {
      people.unshift(personIn(fields));
      return screen(people, blank);
    },
  };
}
