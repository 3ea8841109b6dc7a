<script setup lang="ts">
import 'guiraffe';
import 'guiraffe/vue';
import { ref } from 'vue';

const blank = { name: '', boss: '', active: false, age: null as number | null };
const people = ref<(typeof blank)[]>([{ ...blank, name: 'Ada', age: 36 }]);
const person = ref({ ...blank });

function add() {
  people.value = [person.value, ...people.value];
  person.value = { ...blank };
}
</script>

<template>
  <g-action name="add" label="Add" :disabled="!person.name" @g-action="add" />
  <g-text-field v-model="person.name" label="Name" />
  <g-select v-model="person.boss" label="Boss">
    <g-option v-for="{ name } in people" :key="name">{{ name }}</g-option>
  </g-select>
  <g-checkbox v-model="person.active" type="checkbox" label="Active" />
  <g-number-field v-model.number="person.age" label="Age" />
  <g-button action="add" :variant="person.active ? 'primary' : undefined" />
  <g-table label="People" :rows="people" @g-selection-change="person = { ...blank, ...$event.detail.selection[0] }" />
  <output>{{ JSON.stringify(person) }}</output>
</template>
