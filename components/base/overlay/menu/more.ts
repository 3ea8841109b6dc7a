/** What a toolbar and a menu bar share for the controls that have no room. */
import { localeOf } from '../../../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../../../core/i18n/messages.js';

const messages = /* @__PURE__ */ defineMessages('toolbar', { more: 'More' });

/** Rounding in the engine's layout units, in pixels. */
const TOLERANCE = 0.05;

export const fits = (width: number, room: number): boolean => width <= room + TOLERANCE;

/** The name of the menu that holds them. Observable. */
export const moreLabel = (host: Element): string => translate(messages.more(), localeOf(host));
