import { lazy } from '../../../core/lazy.js';
import { shared } from '../../../core/shared.js';
import { Revision } from '../../../core/signals.js';

/** What a tooltip says. `text` and `shortcut` are its standard part. */
export interface Tip {
  readonly text?: string;
  readonly shortcut?: string;
  /** A disabled reason or a validation message. */
  readonly additional?: string;
}

interface Tips {
  /** What the element says of itself. */
  own?: Tip;
  /** What the application has set for it. */
  text?: string;
  additional?: string;
}

const { tips, revision } = shared('tooltips', () => ({ tips: new WeakMap<Element, Tips>(), revision: new Revision() }));

const popup = lazy('tooltip', () => import('./tooltip-popup.js'));

const description = lazy('tooltip', () => import('./tooltip-description.js'));

/** Tells the popup that the pointer or the focus has come to `anchor`. */
export function approach(anchor: Element, event: Event): void {
  popup.load().then(
    (module) => module.approach(anchor, event),
    () => {},
  );
}

const APPROACHES = ['pointerenter', 'pointerdown', 'pointerup', 'pointercancel', 'focusin'];

const onApproach = (event: Event) => approach(event.currentTarget as Element, event);

function change(element: Element, update: Tips): void {
  if (!tips.has(element)) {
    // The listeners are on the element itself, because moves within one shadow root never reach the document.
    for (const type of APPROACHES) element.addEventListener(type, onApproach);
  }
  tips.set(element, { ...tips.get(element), ...update });
  revision.bump();
}

/** Our elements call this on each update, with what they have to say of themselves. */
export function offerTip(element: Element, own: Tip): void {
  const { text = '', shortcut = '', additional = '' } = tips.get(element)?.own ?? {};
  if (text !== (own.text ?? '') || shortcut !== (own.shortcut ?? '') || additional !== (own.additional ?? '')) {
    change(element, { own });
  }
}

/** Whether an element has ever had a tooltip. Most have not, and need not work out a description. */
export const hasTip = (element: Element): boolean => tips.has(element);

/** The whole tooltip of an element. */
export function tipOf(element: Element): Tip {
  const { own, text, additional } = tips.get(element) ?? {};
  return {
    text: text || own?.text || (element.getAttribute('tooltip') ?? ''),
    shortcut: own?.shortcut,
    additional: [own?.additional, additional].filter(Boolean).join('\n'),
  };
}

/** Makes the current computation depend on every tooltip. */
export function trackTips(): void {
  revision.track();
}

/** The tooltip as a control's `aria-description`, less what its name already says. */
export function descriptionOf(element: Element, name?: string): string | undefined {
  const { text, additional } = tipOf(element);
  return [text !== name && text, additional].filter(Boolean).join('\n') || undefined;
}

/** An element that renders no description of its own calls this after each update. Observable. */
export function exposeTip(element: Element): void {
  if (hasTip(element)) description.value?.describe(element);
}

function setPart(element: Element, update: Tips): void {
  change(element, update);
  // Our own elements put the description on the native control inside them, when they next render.
  if (element.localName.startsWith('g-')) (element as { requestUpdate?(): void }).requestUpdate?.();
  else element.ariaDescription = descriptionOf(element) ?? null;
}

/** Tooltips for any element. The two parts are independent; an empty text or `null` removes one. */
export const tooltips = {
  set: (element: Element, text: string | null): void => setPart(element, { text: text ?? '' }),
  setAdditional: (element: Element, text: string | null): void => setPart(element, { additional: text ?? '' }),
};

/** Starts to serve an element's `tooltip` attribute, and says whether that is new. */
export function adoptTooltipAttribute(element: Element): boolean {
  const isNew = !tips.has(element);
  const isStale = !element.localName.startsWith('g-') && element.ariaDescription !== descriptionOf(element);
  if (isNew || isStale) setPart(element, {});
  return isNew;
}
