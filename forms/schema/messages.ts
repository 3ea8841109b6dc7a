import { defineMessages } from '../../core/i18n/messages.js';

export const messages = /* @__PURE__ */ defineMessages('schema', {
  kind: 'Type',
  variant: 'Option {number}',
  key: 'Name',
  value: 'Value',
  text: 'Text',
  number: 'Number',
  truth: 'Yes or no',
  list: 'List',
  above: '{label} must be greater than {limit}.',
  below: '{label} must be less than {limit}.',
  multiple: '{label} must be a multiple of {step}.',
  tooFew: '{label} has too few entries. The minimum is {limit}.',
  tooMany: '{label} has too many entries. The maximum is {limit}.',
  repeated: '{label} has the same entry twice.',
  unexpected: '{label} is not allowed here.',
  ambiguous: '{label} fits more than one type.',
});
