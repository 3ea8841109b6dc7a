export const mistakes = [
  <g-button variant="loud" />,
  <g-table rows="none" />,
  <g-table selection-mode="many" />,
  <g-number-field modelValue="1" />,
  <g-field-array min="few" />,
  <g-tabs ong-tab-change={(event) => event.detail.index} />,
];
