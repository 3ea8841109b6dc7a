/**
 * The native labels of a control. Its own `labels` is a live list, and each such list slows every later change to the
 * page, so that mounting many fields would be quadratic.
 */
export function labelsOf(control: HTMLElement): HTMLLabelElement[] {
  const root = control.getRootNode() as ParentNode;
  const byId = control.id ? root.querySelectorAll<HTMLLabelElement>(`label[for="${CSS.escape(control.id)}"]`) : [];
  return [...new Set([control.closest('label'), ...byId])].filter(
    (label): label is HTMLLabelElement => label?.control === control,
  );
}
