import type { ReactiveController } from 'lit';
import { componentEnabler } from '../../actions/component-enabler.js';
import { isOwnControl } from '../../actions/own-control.js';
import { signal, untracked } from '../../core/signals.js';
import type { TextView } from '../base/field/form/form-context.js';
import { gFormAround } from '../base/field/form/form-owner.js';
import { all, listen, watch } from '../base/element/watch.js';
import { ControlsWithin } from '../base/field/form/controls-within.js';
import type { GForm } from './form.js';
import { emptyView, textView } from './text-view.js';

type Control = HTMLElement & { type?: string; readOnly?: boolean };

const NO_FIELD = /^(submit|reset|button|image|hidden)$/;
const IGNORES_READONLY = /^(checkbox|radio|range|color|file)$/;

/** Makes a control read-only, or disabled if it has no such state, until the returned function is called. */
function lock(control: Control): () => void {
  const { readOnly } = control;
  if (readOnly === undefined || IGNORES_READONLY.test(control.type ?? '')) return componentEnabler(control).hold();
  control.readOnly = true;
  return () => {
    control.readOnly = readOnly;
  };
}

/** Gives `readonly` on a form its effect. Our fields ask for `textView`; other controls are locked from here. */
export class ReadOnlyMode implements ReactiveController {
  readonly #form: GForm;
  readonly #on = signal(false);

  constructor(form: GForm) {
    this.#form = form;
    form.addController(this);
    watch(form, () => (this.#on.value ? untracked(() => all(this.#lockControls(), this.#stopSubmits())) : undefined));
  }

  /** While the form is read-only. Observable. */
  get textView(): TextView | undefined {
    if (!this.#on.value) return undefined;
    return this.#form.src && this.#form.form.isNew ? emptyView : textView;
  }

  hostConnected(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    this.#on.value = this.#form.readOnly;
  }

  #owns(element: Element): boolean {
    return gFormAround(element) === this.#form;
  }

  #lockControls(): () => void {
    const unlocks = new Map<Control, () => void>();
    const lockOnly = (controls: Control[]) => {
      const fields = new Set(
        controls.filter(
          (control) => !isOwnControl(control) && !NO_FIELD.test(control.type ?? '') && this.#owns(control),
        ),
      );
      for (const [control, unlock] of unlocks) {
        if (fields.has(control)) continue;
        unlocks.delete(control);
        unlock();
      }
      for (const control of fields) if (!unlocks.has(control)) unlocks.set(control, lock(control));
    };
    const within = new ControlsWithin(this.#form, lockOnly);
    return () => {
      within.stop();
      lockOnly([]);
    };
  }

  /** Those of a native form inside. */
  #stopSubmits(): () => void {
    const stop = (event: Event) => {
      if (!this.#owns(event.target as Element)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    return listen(this.#form, 'submit', stop, { capture: true });
  }
}
