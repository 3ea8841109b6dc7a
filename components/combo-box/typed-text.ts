/** Text that the user has typed, as opposed to a value that was chosen or loaded. */
export class TypedText {
  constructor(readonly text: string) {}
}

/**
 * Gives an input the property `choice`: a value, which shows as its label, or a `TypedText` once the text has been changed
 * in any way. Returns the function that shows the label afresh, for when the options have changed.
 */
export function holdChoice(input: HTMLInputElement, labelFor: (value: unknown) => string): () => void {
  let held: unknown = null;
  let shown = input.value;
  const get = () => {
    if (input.value !== shown) held = input.value ? new TypedText(input.value) : null;
    shown = input.value;
    return held;
  };
  const set = (choice: unknown) => {
    held = choice;
    const text = choice instanceof TypedText ? choice.text : labelFor(choice);
    // Writing the same text again would move the caret, and end a composition.
    if (input.value !== text) input.value = text;
    shown = input.value;
  };
  Object.defineProperty(input, 'choice', { get, set });
  return () => set(get());
}
