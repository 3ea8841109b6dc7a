import { html, nothing, type TemplateResult } from 'lit';
import { lazy } from '../../../core/lazy.js';
import { registeredIcons, type Icon } from '../../../theme/icons.js';

/** `g-icon` and `g-action` bring the common icons with them; an element on its own fetches them when it is first given a name. */
export const iconSet = lazy('icons', () => import('./built-in-icons.js'));

/** Draws an icon that the element has imported itself, such as a chevron from `theme/lucide.ts`. */
export function renderGlyph(icon: Icon, part = 'icon'): TemplateResult {
  const {
    path,
    viewBox = '0 0 24 24',
    filled,
  } = typeof icon === 'string' ? ({ path: icon } as Exclude<Icon, string>) : icon;
  return html`<svg class=${filled ? 'icon filled' : 'icon'} part=${part} viewBox=${viewBox} aria-hidden="true">
    <path d=${path || nothing} />
  </svg>`;
}

/** Draws the icon that a user has named. Its space is kept while it loads, and while the name is unknown. Observable. */
export function renderIcon(host: Element, name: string | undefined, part?: string): TemplateResult | typeof nothing {
  if (!name) return nothing;
  return renderGlyph(registeredIcons().get(name) ?? iconSet.value?.builtInIcon(host, name) ?? '', part);
}
