/** One of the library's own buttons, fields or groups of fields, as opposed to a native or a foreign control. */
export interface OwnControl extends Element {
  /** While an enabler holds it: the reason, which may be empty. This disables it and leaves its attributes alone. */
  held: string | undefined;
}

/** It goes by a property and not by the class, since the element may come from another copy of the library. */
export function isOwnControl(element: Element): element is OwnControl {
  return 'held' in element;
}
