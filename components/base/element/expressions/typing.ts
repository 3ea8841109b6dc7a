/**
 * Follows the user's typing, for what should not react to each key. A `Typing` starts with the first edit of a control.
 * For the rest of each edit's task it is the current one, so that whatever changes then is known to come from typing,
 * however many computed fields lie between.
 */
import { Revision, signal, when } from '../../../../core/signals.js';
import { isA, listenInEveryWindow } from '../../../../core/windows.js';
import { fieldOf, type FieldHolder } from '../../field/form/form-context.js';

export const PAUSE_MS = 250;

const NATIVE_DATE = /^(date|datetime-local|month|week|time)$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d(T|$)/;

/** Whether a text reads as the date `iso` only by chance, as `3/4/20` does on the way to `3/4/2024`. */
function mayGoOn(text: string, iso: string): boolean {
  if (!/\p{Nd}{4}/u.test(text)) return true;
  if (iso.includes('T')) return !/\p{Nd}:\p{Nd}{2}/u.test(text);
  // Where the year comes first the day comes last, and a day of 1, 2 or 3 may still get a second digit.
  return /^\d{4}\D+\d+\D+[1-3]$/.test(text);
}

interface TypedField extends FieldHolder {
  /** Whether its text, which parses, is likely to go on. A field has it if its value is more than one date. Observable. */
  readonly unfinished?: boolean;
}

export class Typing {
  readonly #control: HTMLInputElement;
  readonly #pausing = signal(false);
  /** Whether the user has pressed Enter, or has left the control, since the last edit. */
  readonly #committed = signal(false);
  readonly #nativeChanges = new Revision();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(control: HTMLInputElement) {
    this.#control = control;
    control.addEventListener('blur', () => this.#commit());
    control.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && !event.isComposing && control.localName === 'input') this.#commit();
    });
    // Emptying the last part of a native date fires no `input`.
    control.addEventListener('keyup', () => this.#nativeChanges.bump());
  }

  /** Whether the next key is still awaited. Observable. */
  get pausing(): boolean {
    return this.#pausing.value;
  }

  /** Whether the value is not yet one to act on. Observable. */
  get ongoing(): boolean {
    return this.pausing || this.#halfTyped;
  }

  /** Notes an edit, after which it waits for the next key if `pause` is set. */
  edit(pause: boolean): void {
    clearTimeout(this.#timer);
    this.#pausing.value = pause;
    this.#committed.value = false;
    if (!pause) return;
    this.#timer = setTimeout(() => {
      this.#pausing.value = false;
    }, PAUSE_MS);
  }

  get #halfTyped(): boolean {
    const control = this.#control;
    const { host } = control.getRootNode() as { host?: Partial<TypedField> };
    const field = host?.[fieldOf];
    if (!field) {
      this.#nativeChanges.track();
      return control.validity.badInput || (NATIVE_DATE.test(control.type) && /^0\d{3}-/.test(control.value));
    }
    const { parsed, value, raw } = field;
    if (!parsed) return true;
    if (this.#committed.value) return false;
    const isDate = typeof value === 'string' && ISO_DATE.test(value);
    return host.unfinished ?? (isDate && mayGoOn(String(raw), value));
  }

  #commit(): void {
    // This waits, because a control that is being removed blurs in the middle of its parent's render.
    queueMicrotask(() => {
      this.#committed.value = true;
      this.#pausing.value = false;
      this.#nativeChanges.bump();
    });
  }
}

const typings = new WeakMap<EventTarget, Typing>();
let latest: WeakRef<Typing> | undefined;
let current: Typing | undefined;
let keyIsDown = false;

function onInput(event: Event): void {
  const [control] = event.composedPath();
  current = undefined;
  if (!(isA(control, HTMLInputElement) || isA(control, HTMLTextAreaElement))) return;
  // A native date's `input` event is the same for a typed digit and a pick, so a key that is down tells them apart.
  const isDate = NATIVE_DATE.test(control.type);
  if (!isDate && !(event as InputEvent).inputType) return;
  current = typings.get(control) ?? new Typing(control as HTMLInputElement);
  typings.set(control, current);
  latest = new WeakRef(current);
  current.edit(!isDate || keyIsDown);
  setTimeout(() => {
    current = undefined;
  });
}

function onGesture(event: Event): void {
  keyIsDown = event.type === 'keydown' && (event as KeyboardEvent).key !== 'Enter';
  // The timer that ends an edit may run later than the next gesture.
  if (event.type !== 'keyup') current = undefined;
}

listenInEveryWindow('input', onInput, true);
for (const type of ['keydown', 'keyup', 'pointerdown']) listenInEveryWindow(type, onGesture, true);

/** The typing whose latest edit the page is reacting to just now, if any. */
export const currentTyping = (): Typing | undefined => current;

/** Resolves once the user has paused, so that the addresses which follow the typing are up to date. */
export function typingPause(): Promise<void> {
  return when(() => !latest?.deref()?.pausing);
}
