import type { MessageTemplate } from '../messages.js';

export type Bundle = Readonly<Record<string, MessageTemplate>>;

/** The built-in translations, by language. */
export const BUNDLES: Readonly<Record<string, () => Promise<{ default: Bundle }>>> = {};
