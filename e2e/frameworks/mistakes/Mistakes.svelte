<script lang="ts">
  const text = 'none';
</script>

<g-button variant="loud"></g-button>
<g-table rows={text}></g-table>
<g-table selection-mode="many"></g-table>
<g-number-field modelValue={text}></g-number-field>
<g-field-array min="few"></g-field-array>
<g-field-array fixed-order={false}></g-field-array>
<g-tabs ong-tab-change={(event) => event.detail.index}></g-tabs>
