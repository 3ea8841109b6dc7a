/** A question in a modal dialog. Whoever imports it has to register `g-dialog` and `g-button`. */
import { html, render } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { andThen } from '../../../core/maybe-async.js';
import { defineMessages, translate, type Message } from '../../../core/i18n/messages.js';
import { isA, windowOf, windowInUse } from '../../../core/windows.js';
import { baseStyles } from '../../../theme/base.styles.js';
import { focusedElement } from '../dom/dom.js';
import { adoptSheets, setSheets } from '../dom/sheets.js';
import { renderGlyph } from '../element/icons.js';
import { NOTICE_ICONS, type NoticeVariant, variantStyles } from '../element/variants.js';
import { listen } from '../element/watch.js';
import type { GButton } from '../../button/button.js';
import { styles as messageStyles } from './message-box.styles.js';

export interface MessageBoxChoice<Value extends string> {
  readonly value: Value;
  readonly label: Message | string;
  readonly variant?: GButton['variant'];
}

export interface MessageBoxOptions<Value extends string> {
  readonly heading: Message | string;
  readonly text: Message | string;
  readonly choices: readonly MessageBoxChoice<Value>[];
  /** The choice that does no harm. It has the focus, and is the answer if the box is dismissed. */
  readonly safe: Value;
  /** The box takes its theme, language and direction. Defaults to the focused element. */
  readonly source?: EventTarget;
  /** Shown in place of the text. A field in it has the focus first. */
  readonly content?: Element;
  /** Gives the box the icon of a variant. */
  readonly variant?: NoticeVariant;
  /** Closes the box with the safe choice, once the question has become pointless. */
  readonly signal?: AbortSignal;
  /** Asked before a choice closes the box, which stays open if it says no. */
  readonly accepts?: (value: Value) => boolean | Promise<boolean>;
}

const messages = defineMessages('messageBox', { cancel: 'Cancel', back: 'Go back' });

const BUTTONS = 'g-button, g-toggle-button';

function modelFor(source: EventTarget | undefined): Element {
  const isShown = isA(source, Element) && source.isConnected && source.ownerDocument.defaultView;
  const element = isShown ? source : (focusedElement() ?? windowInUse().document.body);
  // Inside a button, some tokens are set for its fill.
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host?.matches(BUTTONS) ? host : element;
}

/** The box stands in the body, because the source may be hidden or removed while it is open. */
function dressLike(box: HTMLElement, model: Element): void {
  const style = getComputedStyle(model);
  // Some engines list custom properties only in the typed map, and others have no such map.
  const tokens = [...(model.computedStyleMap?.().keys() ?? style)].filter((name) => name.startsWith('--g-'));
  for (const name of ['color-scheme', ...tokens]) box.style.setProperty(name, style.getPropertyValue(name));
  box.lang = localeOf(model);
  box.dir = style.direction;
}

function paragraphOf(text: string, variant: NoticeVariant | undefined): HTMLElement {
  const paragraph = document.createElement('div');
  const icon = variant && renderGlyph(NOTICE_ICONS[variant]);
  const root = paragraph.attachShadow({ mode: 'open' });
  adoptSheets(root, baseStyles, variantStyles, messageStyles);
  render(html`<div class=${variant ?? ''}>${icon}<slot></slot></div>`, root);
  return Object.assign(paragraph, { textContent: text });
}

/** Puts a message before the user in a modal dialog, and resolves to the value of their choice. */
export function showMessageBox<Value extends string>(options: MessageBoxOptions<Value>): Promise<Value> {
  const { heading, text, choices, safe, source, content, accepts = () => true } = options;
  const box = document.createElement('g-dialog');
  const model = modelFor(source);
  dressLike(box, model);
  const say = (message: Message | string) => translate(message, box.lang);
  const body = content ?? paragraphOf(say(text), options.variant);
  const buttons = choices.map(({ value, label, variant = 'default' }) =>
    Object.assign(document.createElement('g-button'), {
      slot: 'footer',
      type: 'button',
      textContent: say(label),
      variant,
      autofocus: value === safe && !content,
      onclick: () =>
        andThen(accepts(value), (accepted) => {
          if (accepted) box.close(value);
        }),
    }),
  );
  Object.assign(box, { label: say(heading), urgent: !content, open: true }).append(body, ...buttons);
  // These events stop here, or the page would take them for those of its own dialogs.
  for (const type of ['g-request-close', 'g-close']) box.addEventListener(type, (event) => event.stopPropagation());
  model.ownerDocument.body.append(box);
  if (!content) setSheets(body.shadowRoot!);
  options.signal?.addEventListener('abort', () => box.close());
  return new Promise((resolve) => {
    const answer = (value: Value) => {
      stopListening();
      box.remove();
      resolve(value);
    };
    // A popped-out window may be closed with the question in it.
    const stopListening = listen(windowOf(box), 'pagehide', ({ persisted }) => {
      if (!persisted) answer(safe);
    });
    box.addEventListener('g-close', ({ detail }) => answer((detail.returnValue as Value) || safe));
  });
}

/** Asks whether an action may run. The confirming button has its label, and is red if the source is. */
export async function confirmAction(question: string, label: string, source?: EventTarget): Promise<boolean> {
  const model = modelFor(source);
  const verb = label.replace(/(…|\.\.\.)$/, '');
  const isCalledCancel = verb === translate(messages.cancel(), localeOf(model));
  const variant = model.matches(BUTTONS) && (model as GButton).variant === 'danger' ? 'danger' : 'primary';
  const choices = [
    { value: 'no', label: isCalledCancel ? messages.back() : messages.cancel() },
    { value: 'yes', label: verb, variant },
  ] as const;
  return (await showMessageBox({ heading: verb, text: question, choices, safe: 'no', source })) === 'yes';
}
