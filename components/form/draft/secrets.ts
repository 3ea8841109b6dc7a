const SECRET_AUTOCOMPLETE = /\b(current-password|new-password|one-time-code|cc-number|cc-csc)\b/i;

/** A button that shows a password changes the type of a native input, so what was a secret once stays one. */
const secrets = new WeakSet<Element>();

/** Whether what a control holds must never be stored. Of a field with no element, nobody can tell. */
export function holdsSecret(control: HTMLElement | undefined): boolean {
  if (!control) return true;
  const { type, autocomplete } = control as Partial<HTMLInputElement>;
  if (type === 'password' || SECRET_AUTOCOMPLETE.test(autocomplete || control.getAttribute('autocomplete') || '')) {
    secrets.add(control);
  }
  return secrets.has(control);
}
