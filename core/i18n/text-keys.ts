import { shared } from '../shared.js';
import { signal } from '../signals.js';

/**
 * Turns a label that is a message key into its text, in the language of an element or else of the page. There is none
 * until the application registers messages, so that an element on its own carries no code for them.
 */
export const keyTranslator = shared('keys', () => signal<(text: string, element?: Element) => string>());

/** `text`, or the message that it is the key of, in the page's language. Observable. */
export const inWords = (text: string): string => (text && keyTranslator.value?.(text)) || text;
