/** For tests of forms: in bare Node, a field over a control that the test types into. */
import { text } from '../forms/index.js';

export function fakeControl() {
  let notify = () => {};
  const control = {
    text: '',
    shown: [],
    type(typed) {
      control.text = typed;
      notify('change');
    },
    emit: (type) => notify(type),
    blur: () => notify('blur'),
    handler: {
      read: () => control.text,
      write: (raw) => (control.text = raw),
      subscribe: (listener) => ((notify = listener), () => (notify = () => {})),
      mark: (messages) => (control.shown = messages.map(({ text }) => text)),
    },
  };
  return control;
}

/** Adds a text field, unless `options` has another transformer, and returns its control. */
export function add(form, name, options = {}) {
  const control = fakeControl();
  return Object.assign(control, { field: form.addField(name, control.handler, { transformer: text(), ...options }) });
}
