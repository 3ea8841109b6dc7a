/** Attributes by name. `null`, `undefined`, `false` and `''` leave one out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

const applied = Symbol();

/**
 * Writes those attributes that differ from the last call's; give it the same names each time. For attributes that are
 * mostly absent, this costs far less than a binding for each.
 */
export function setAttributes(element: Element & { [applied]?: Attributes }, wanted: Attributes): void {
  const before = element[applied];
  for (const name in wanted) {
    const value = wanted[name];
    if (value === before?.[name]) continue;
    if (value || value === 0) element.setAttribute(name, `${value}`);
    else if (before) element.removeAttribute(name);
  }
  element[applied] = wanted;
}
