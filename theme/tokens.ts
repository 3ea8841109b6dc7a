/*
 * Each token is `var(--g-name, default)`. The default is written where it is used, not declared on the page, so an
 * element needs no stylesheet, and a token set on any ancestor also changes those derived from it.
 */
import { unsafeCSS, type CSSResult } from 'lit';

/* @__NO_SIDE_EFFECTS__ */
function token(name: string, fallback: string): CSSResult {
  return unsafeCSS(`var(--g-${name},${fallback})`);
}

/** A step of the neutral ramp, by its lightness on light and on dark. */
/* @__NO_SIDE_EFFECTS__ */
function neutral(name: string, light: number, dark: number, chroma = 0.008): CSSResult {
  return token(name, `light-dark(oklch(${light} ${light < 1 ? chroma : 0} 265),oklch(${dark} ${chroma} 265))`);
}

/** A length that grows with the browser's text size, and does not shrink in a page that sets `html { font-size: 62.5% }`. */
/* @__NO_SIDE_EFFECTS__ */
export function rem(count: number): CSSResult {
  return unsafeCSS(`max(${count}rem,${count * 16}px)`);
}

const ACCENT = 'var(--g-accent,#3b5fe2)';
const DANGER = 'var(--g-danger,#d02b35)';

/** A fill under white text, which stands out on light and on dark. Darkening lightness and chroma together keeps the colour inside the gamut. */
/* @__NO_SIDE_EFFECTS__ */
function fill(name: string, base: string): CSSResult {
  return token(name, `oklch(from ${base} .54 min(.21,c,c*.54/max(l,.01)) h)`);
}

/** Text in a colour, readable on every surface and on the colour's own tint. */
/* @__NO_SIDE_EFFECTS__ */
function ink(name: string, base: string): CSSResult {
  return token(
    name,
    `light-dark(oklch(from ${base} .48 min(.21,c,c*.48/max(l,.01)) h),oklch(from ${base} .78 min(c,.12) h))`,
  );
}

/** A pale, opaque background in a colour. */
/* @__NO_SIDE_EFFECTS__ */
function tint(name: string, base: string): CSSResult {
  return token(name, `light-dark(oklch(from ${base} .95 min(c,.024) h),oklch(from ${base} .31 min(c,.06) h))`);
}

/** The page behind panels. */
export const canvas = neutral('canvas', 0.975, 0.175, 0.004);
/** Panels, fields and rows. */
export const surface = neutral('surface', 1, 0.215);
/** Headers, and disabled controls. */
export const surfaceMuted = neutral('surface-muted', 0.975, 0.245, 0.005);
/** Buttons and whatever floats. */
export const surfaceRaised = neutral('surface-raised', 1, 0.265);
/** Laid over a surface under the pointer. */
export const hover = token('hover', 'light-dark(#141e3c0d,#ffffff12)');
/** Laid over a surface while it is pressed. */
export const pressed = token('pressed', 'light-dark(#141e3c1a,#ffffff21)');
/** Hairlines between things. */
export const border = neutral('border', 0.915, 0.315);
/** The outline of a control that its text marks, such as a button. */
export const borderControl = neutral('border-control', 0.83, 0.41, 0.012);
/** An outline that alone marks a control, such as an empty checkbox: 3:1 on a surface. */
export const borderStrong = neutral('border-strong', 0.63, 0.57, 0.015);
/** Labels, values and body text. */
export const text = neutral('text', 0.24, 0.94, 0.012);
/** Hints, placeholders and quiet icons. */
export const textMuted = neutral('text-muted', 0.5, 0.73, 0.018);
/** The text of a control that cannot be used. */
export const textDisabled = neutral('text-disabled', 0.66, 0.55, 0.012);
/** Text on the accent fill and the danger fill. */
export const textOnFill = token('text-on-fill', '#fff');
/** The outline of a field, which is all that an empty one shows: 3:1 on a surface. */
export const borderField = token('border-field', `color-mix(in oklab,${borderControl},${text} 33%)`);

/** Primary buttons and checked controls. */
export const accentFill = fill('accent-fill', ACCENT);
/** Links, and text on the accent tint. */
export const accentText = ink('accent-text', ACCENT);
/** Selected rows. */
export const accentTint = tint('accent-tint', ACCENT);
/** Buttons that destroy something. */
export const dangerFill = fill('danger-fill', DANGER);
/** Errors, and the outline of an invalid field. */
export const dangerText = ink('danger-text', DANGER);
/** Behind an error. */
export const dangerTint = tint('danger-tint', DANGER);
/** Warnings. */
export const warningText = ink('warning-text', 'var(--g-warning,#c77700)');
/** Behind a warning. */
export const warningTint = tint('warning-tint', 'var(--g-warning,#c77700)');
/** Reports of success. */
export const successText = ink('success-text', 'var(--g-success,#17914f)');
/** Behind a report of success. */
export const successTint = tint('success-tint', 'var(--g-success,#17914f)');
/** The focus ring. */
export const focusColor = token('focus-color', `oklch(from ${ACCENT} .6 min(c,.18) h)`);

/** The font family. */
export const font = token('font', 'system-ui,sans-serif');
/** The size of most text. */
export const fontSize = token('font-size', `${rem(0.875)}`);
/** Hints, messages and small buttons. */
export const fontSizeSmall = token('font-size-small', `${rem(0.78125)}`);
/** The height of a line, as a multiple of the font size. */
export const lineHeight = token('line-height', '1.43');
/** The grid that all gaps are multiples of. */
export const space = token('space', '4px');
/** Buttons and fields. The density sets it. */
export const controlHeight = token('control-height', `${rem(2)}`);
/** The corners of controls. Those of what floats derive from it. */
export const radius = token('radius', '6px');
/** Only for what floats. */
export const shadow = token('shadow', '0 1px 3px light-dark(#141e3c14,#0005),0 8px 24px light-dark(#141e3c1f,#0007)');
/** The length of an animation. */
export const duration = token('duration', '120ms');

/** `steps` of the spacing grid. */
/* @__NO_SIDE_EFFECTS__ */
export function gap(steps: number): CSSResult {
  return unsafeCSS(`calc(${space}*${steps})`);
}
