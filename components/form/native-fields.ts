import { ContextEvent } from '@lit/context';
import type { ReactiveElement } from 'lit';
import { isOwnControl } from '../../actions/own-control.js';
import { batch, effect, untracked } from '../../core/signals.js';
import { isA } from '../../core/windows.js';
import { formContext, type FormHost } from '../base/field/form/form-context.js';
import { gFormAround } from '../base/field/form/form-owner.js';
import { isFreeKey } from '../base/dom/keys.js';
import { afterPress, watchPresses } from '../base/dom/press.js';
import { reportInvalid, submitImplicitly, watchSubmission } from '../base/field/form/native-submission.js';
import { all, whileConnected } from '../base/element/watch.js';
import { controlAround, ControlsWithin } from '../base/field/form/controls-within.js';
import { NativeField } from './native-field.js';
import { kindOf, writtenNames, type NativeControl } from '../base/field/form/native-value.js';

const ATTRIBUTES =
  'name type value disabled readonly inert multiple required min max step pattern minlength maxlength'.split(' ');

const nameOf = (control: NativeControl) =>
  writtenNames.get(control) ?? (control.getAttribute('name') || control.name || '');

/** Ours, which have `held`, join by themselves. Some libraries put a native twin inside their element. */
function needsAdopting(control: NativeControl): boolean {
  if (isOwnControl(control) || !('value' in control) || /^(submit|reset|button|image)$/.test(control.type))
    return false;
  const outer = controlAround(control);
  return !outer || isOwnControl(outer);
}

function hostOf(control: Element): FormHost | undefined {
  let found: FormHost | undefined;
  control.dispatchEvent(new ContextEvent(formContext, control, (host) => (found = host)));
  return found;
}

interface Group {
  readonly name: string;
  readonly host: FormHost;
  readonly controls: NativeControl[];
}

interface Joined extends Group {
  readonly native: NativeField;
  readonly leave: () => void;
}

/** Makes fields of the controls in a `<g-form>` that know nothing of it. */
export class NativeFields {
  readonly #form: ReactiveElement;
  /** Outlives a move, so that the edits do. */
  readonly #known = new WeakMap<Element, NativeField>();
  #joined = new Map<NativeField, Joined>();
  #within?: ControlsWithin;

  constructor(form: ReactiveElement) {
    this.#form = form;
    whileConnected(form, () => {
      const attributes = [...ATTRIBUTES, 'validate', 'transform'];
      this.#within = new ControlsWithin(form, (controls) => this.#adopt(controls as NativeControl[]), attributes);
      return () => {
        this.#within = void this.#within?.stop();
        this.#adopt([]);
      };
    });
    form.addEventListener('context-provider', () => this.#within?.invalidate(), true);
    // On the way down for the page's listeners, and on the way up for an element that takes its value from the event.
    for (const capture of [true, false]) {
      for (const type of ['input', 'change']) this.#listen(type, ({ native }) => native.report('change'), capture);
    }
    this.#listen('focusin', ({ native }) => (watchPresses(), native.report('focus')));
    this.#listen('focusout', ({ native, controls }, event) => {
      if (controls.includes((event as FocusEvent).relatedTarget as NativeControl)) return;
      queueMicrotask(() => afterPress(() => native.control.matches(':focus-within') || native.report('blur')));
    });
    this.#listen('invalid', ({ native }, event) => reportInvalid(event, native.control, () => native.field.reveal()));
    this.#listen('keydown', (joined, event) => this.#onKeyDown(joined, event as KeyboardEvent), false);
  }

  /** Takes in controls that have only just come. */
  flush(): void {
    this.#within?.flush();
  }

  #listen(type: string, listener: (joined: Joined, event: Event) => void, capture = true): void {
    const relay = (event: Event) => {
      if (!this.#joined.size) return;
      const joined = event
        .composedPath()
        .map((node) => this.#joined.get(this.#known.get(node as Element)!))
        .find(Boolean);
      if (joined) listener(joined, event);
    };
    this.#form.addEventListener(type, relay, capture);
  }

  /** Radios of one name are one field. */
  #group(controls: readonly NativeControl[]): Group[] {
    const groups: Group[] = [];
    const radios = new Map<FormHost, Map<string, Group>>();
    for (const control of controls) {
      const host = needsAdopting(control) && gFormAround(control) === (this.#form as Element) && hostOf(control);
      if (!host) continue;
      const name = nameOf(control);
      if (!radios.has(host)) radios.set(host, new Map());
      const named = name && kindOf(control) === 'radios' ? radios.get(host) : undefined;
      const group = named?.get(name) ?? { name, host, controls: [] };
      if (group.controls.push(control) === 1) groups.push(group);
      named?.set(name, group);
    }
    return groups;
  }

  #adopt(controls: readonly NativeControl[]): void {
    untracked(() =>
      batch(() => {
        const before = this.#joined;
        this.#joined = new Map();
        for (const group of this.#group(controls)) {
          const native = this.#fieldFor(group);
          const old = before.get(native);
          const stays = old?.name === group.name && old.host === group.host;
          before.delete(native);
          if (!stays) old?.leave();
          native.refresh(group.controls);
          this.#joined.set(native, { ...group, native, leave: stays ? old.leave : this.#join(group, native) });
        }
        for (const { leave } of before.values()) leave();
      }),
    );
  }

  #fieldFor({ controls }: Group): NativeField {
    const kind = kindOf(controls[0]!);
    const known = controls
      .map((control) => this.#known.get(control))
      .find((native) => native?.kind === kind && !this.#joined.has(native));
    const native = known ?? new NativeField(kind, controls);
    for (const control of controls) this.#known.set(control, native);
    return native;
  }

  #join({ name, host }: Group, native: NativeField): () => void {
    const { control, field } = native;
    if (isA(control.form, HTMLFormElement)) watchSubmission(control.form);
    return all(
      native.start(),
      effect(() => host.join(name, field, control)),
    );
  }

  #onKeyDown({ native, host }: Joined, event: KeyboardEvent): void {
    const [target] = event.composedPath();
    if (event.key !== 'Enter' || event.repeat || !isFreeKey(event) || !isA(target, HTMLInputElement)) return;
    if (/^(file|color)$/.test(target.type)) return;
    const { control } = native;
    const { form } = control;
    // The browser finds only native buttons, and without one it submits only a form of one field.
    const isLeft =
      form &&
      (control !== target ||
        Element.prototype.querySelector.call(form, 'button:not([type]), :is(button, input)[type=submit]'));
    if (form && !isLeft) event.preventDefault();
    setTimeout(() => {
      if (event.defaultPrevented && !form) return;
      native.report('action');
      if (!isLeft && !host.submitFrom(control, event) && form) submitImplicitly(form);
    });
  }
}
