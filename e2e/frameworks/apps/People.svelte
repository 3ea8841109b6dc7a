<script lang="ts">
  import 'guiraffe';
  import 'guiraffe/svelte';

  const blank = { name: '', boss: '', active: false, age: null as number | null };
  let people = $state.raw<(typeof blank)[]>([{ ...blank, name: 'Ada', age: 36 }]);
  let person = $state({ ...blank });

  function add() {
    people = [person, ...people];
    person = { ...blank };
  }
</script>

<g-action name="add" label="Add" disabled={!person.name} ong-action={add}></g-action>
<g-text-field label="Name" value={person.name} oninput={(e) => (person.name = e.currentTarget.value)}></g-text-field>
<g-select label="Boss" value={person.boss} oninput={(e) => (person.boss = e.currentTarget.value)}>
  {#each people as { name } (name)}<g-option>{name}</g-option>{/each}
</g-select>
<g-checkbox label="Active" checked={person.active} oninput={(e) => (person.active = e.currentTarget.checked)}></g-checkbox>
<g-number-field label="Age" modelValue={person.age} oninput={(e) => (person.age = e.currentTarget.modelValue)}></g-number-field>
<g-button action="add" variant={person.active ? 'primary' : undefined}></g-button>
<g-table label="People" rows={people} ong-selection-change={(e) => (person = { ...blank, ...e.detail.selection[0] })}></g-table>
<output>{JSON.stringify(person)}</output>
