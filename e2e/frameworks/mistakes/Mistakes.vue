<script setup lang="ts">
const text = 'none';
</script>

<template>
  <g-button variant="loud" />
  <g-table :rows="text" />
  <g-table selection-mode="many" />
  <g-number-field v-model="text" />
  <g-field-array min="few" />
  <g-tabs @g-tab-change="(event) => event.detail.index" />
</template>
