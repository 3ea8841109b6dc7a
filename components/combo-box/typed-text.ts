import type { Message } from '../../core/i18n/messages.js';
import { asList } from '../../forms/choices.js';

/** Text that the user has typed, as opposed to a value that was chosen or loaded. */
export class TypedText {
  constructor(readonly text: string) {}
}

/** With `multiple`, a text that has become a tag and is no value: its option is still being sought, or it has a problem. */
export class TypedName {
  constructor(
    readonly text: string,
    readonly problem?: Message | string,
  ) {}
}

export const isTypedText = (item: unknown): item is TypedText => item instanceof TypedText;

/** The text in the input, if the user has typed it. In a list it comes after the tags. */
export const typedTextIn = (choice: unknown): TypedText | undefined => asList(choice).find(isTypedText);

export const tagsIn = (choice: unknown): unknown[] => asList(choice).filter((item) => !isTypedText(item));

interface ChoiceText {
  labelFor(value: unknown): string;
  isList(): boolean;
}

/**
 * Gives an input the property `choice`: a value, which shows as its label, or a `TypedText` once the text has been changed
 * in any way. Returns the function that shows the label afresh, for when the options have changed.
 */
export function holdChoice(input: HTMLInputElement, { labelFor, isList }: ChoiceText): () => void {
  let held: unknown = null;
  let shown = input.value;
  const get = () => {
    if (input.value === shown) return held;
    shown = input.value;
    const typed = shown ? new TypedText(shown) : null;
    held = isList() ? [...tagsIn(held), ...asList(typed)] : typed;
    return held;
  };
  const set = (choice: unknown) => {
    held = choice;
    const text = typedTextIn(choice)?.text ?? (isList() ? '' : labelFor(choice));
    // Writing the same text again would move the caret, and end a composition.
    if (input.value !== text) input.value = text;
    shown = input.value;
  };
  Object.defineProperty(input, 'choice', { get, set });
  return () => set(get());
}
