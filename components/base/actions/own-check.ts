/** Tells the page that the user has checked or unchecked a control, as a native checkbox does. */
export function announceToggle(control: Element): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}
