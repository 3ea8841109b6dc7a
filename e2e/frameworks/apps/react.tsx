import 'guiraffe';
import 'guiraffe/react';
import { useState } from 'react';

const blank = { name: '', boss: '', active: false, age: null as number | null };
type Person = typeof blank;

export function People() {
  const [people, setPeople] = useState<Person[]>([{ ...blank, name: 'Ada', age: 36 }]);
  const [person, setPerson] = useState(blank);
  const edit = (change: Partial<Person>) => setPerson({ ...person, ...change });
  function add() {
    setPeople([person, ...people]);
    setPerson(blank);
  }
  return (
    <>
      <g-action name="add" label="Add" disabled={!person.name} ong-action={add} />
      <g-text-field label="Name" value={person.name} onInput={(e) => edit({ name: e.currentTarget.value })} />
      <g-select label="Boss" value={person.boss} onInput={(e) => edit({ boss: e.currentTarget.value })}>
        {people.map(({ name }) => (
          <g-option key={name}>{name}</g-option>
        ))}
      </g-select>
      <g-checkbox label="Active" checked={person.active} onInput={(e) => edit({ active: e.currentTarget.checked })} />
      <g-number-field label="Age" modelValue={person.age} onInput={(e) => edit({ age: e.currentTarget.modelValue })} />
      <g-button action="add" variant={person.active ? 'primary' : undefined} />
      <g-table label="People" rows={people} ong-selection-change={(e) => edit(e.detail.selection[0] ?? blank)} />
      <output>{JSON.stringify(person)}</output>
    </>
  );
}
