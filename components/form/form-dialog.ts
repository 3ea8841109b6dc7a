import { defineMessages } from '../../core/i18n/messages.js';
import { effect, Revision } from '../../core/signals.js';
import { isA } from '../../core/windows.js';
import type { RequestCloseEventDetail } from '../base/overlay/close-events.js';
import { isOpen } from '../base/overlay/dialog-state.js';
import { flatAncestors, flatContains } from '../base/dom/dom.js';
import { gFormAround } from '../base/field/form/form-owner.js';
import { all, listen, whileConnected } from '../base/element/watch.js';
import { messageBox } from '../base/overlay/lazy-message-box.js';
import type { GForm } from './form.js';

const messages = defineMessages('discard', {
  heading: 'Discard changes?',
  text: 'Your changes have not been saved.',
  saving: 'Your changes are being saved. The server may store them even if you discard them now.',
  keep: 'Keep editing',
  discard: 'Discard',
});

/** A `<g-dialog>` or a native one. */
type Dialog = HTMLElement & Pick<HTMLDialogElement, 'open' | 'close'>;

/** The open question of each dialog, which all its forms share. */
const questions = new WeakMap<Dialog, Promise<boolean>>();

/** The question goes by itself when a save that is under way has succeeded. */
export async function askToDiscard(source: GForm): Promise<boolean> {
  const choices = [
    { value: 'keep', label: messages.keep() },
    { value: 'discard', label: messages.discard(), variant: 'danger' },
  ] as const;
  const { showMessageBox } = await messageBox.load();
  const { form } = source;
  if (!form.dirty) return true;
  const saved = new AbortController();
  const stop = effect(() => {
    if (!form.dirty) saved.abort();
  });
  const text = form.submitting ? messages.saving() : messages.text();
  const question = { heading: messages.heading(), text, choices, safe: 'keep', source, signal: saved.signal } as const;
  return (await showMessageBox(question).finally(stop)) === 'discard';
}

export interface DialogHooks {
  /** Stops a submit that is under way. */
  abort(): void;
  /** For a form with `src`: takes the payload with which the dialog opens. */
  open(payload: unknown): void;
}

/** Ties a `<g-form>` to the dialog that it is in, through the dialog's own events. */
export class FormDialog {
  readonly #host: GForm;
  readonly #hooks: DialogHooks;
  /** Counts the times that the dialog was found, which may be after the form's first update. */
  readonly #found = new Revision();
  /** The count of loads after the dialog's last one. Any other means that the application has loaded a record. */
  #loads = 0;

  constructor(host: GForm, hooks: DialogHooks) {
    this.#host = host;
    this.#hooks = hooks;
    const listeners: Record<string, (event: never, dialog: Dialog) => void> = {
      command: this.#onCommand,
      'g-request-close': this.#onRequestClose,
      cancel: this.#holdBack,
      'g-close': this.#onClose,
      close: this.#onClose,
    };
    whileConnected(host, () => {
      let stop: (() => void) | undefined;
      let connected = true;
      // A form that is slotted into a dialog gets there when the element around it has rendered.
      const listenTo = (dialog = this.#around) => {
        if (stop || !dialog || !connected) return;
        this.#found.bump();
        stop = all(
          listen(dialog, 'click', (event) => this.#onClick(event)),
          ...Object.entries(listeners).map(([type, listener]) =>
            listen(
              dialog,
              type as 'close',
              (event) => event.composedPath()[0] === dialog && listener.call(this, event as never, dialog),
            ),
          ),
        );
      };
      listenTo();
      if (!stop) setTimeout(() => listenTo());
      return () => ((connected = false), stop?.());
    });
  }

  /** Whether something is in the dialog and in no form, as the buttons of its footer are. */
  holds(target: EventTarget | undefined): boolean {
    const dialog = this.#dialog;
    return !!dialog && flatContains(dialog, target) && !gFormAround(target as Element);
  }

  /** False while the form is in a dialog that is closed. Observable. */
  get isShown(): boolean {
    this.#found.track();
    const dialog = this.#dialog;
    return !dialog || isOpen(dialog);
  }

  /** Whether a successful submit closes a dialog. */
  get closes(): boolean {
    return !!this.#dialog?.open;
  }

  /** After success. What was typed meanwhile keeps it open. */
  submitted(): void {
    if (!this.#host.form.dirty && this.closes) this.#dialog!.close('ok');
  }

  get #dialog(): Dialog | undefined {
    return this.#host.ignoreDialog ? undefined : this.#around;
  }

  get #around(): Dialog | undefined {
    const dialog = [...flatAncestors(this.#host)].find(
      (node) => isA(node, HTMLDialogElement) || node.matches('g-dialog, g-popover'),
    );
    // A form in a popover is not that of the dialog behind it.
    if (dialog?.localName === 'g-popover') return undefined;
    const { host } = (dialog?.getRootNode() ?? {}) as Partial<ShadowRoot>;
    return (host?.localName === 'g-dialog' && isA(dialog, HTMLDialogElement) ? host : dialog) as Dialog | undefined;
  }

  #onCommand(event: Event & { command: string; payload?: unknown }, dialog: Dialog): void {
    if (event.command === 'close') return this.#holdBack(event, dialog);
    if (!/^show(-modal)?$/.test(event.command) || dialog.open || event.defaultPrevented || !this.#dialog) return;
    if (this.#host.src) return this.#hooks.open(event.payload);
    const { form } = this.#host;
    const record = typeof event.payload === 'object' ? event.payload : null;
    if (!record && form.loads !== this.#loads) return this.#host.reset();
    form.load(record as object | null);
    this.#loads = form.loads;
  }

  #onRequestClose({ detail }: CustomEvent<RequestCloseEventDetail>, dialog: Dialog): void {
    if (this.#hasEdits(dialog)) detail.waitUntil(this.#discard(dialog));
  }

  #holdBack(event: Event, dialog: Dialog): void {
    if (!this.#hasEdits(dialog) || (event.defaultPrevented && !questions.has(dialog))) return;
    event.preventDefault();
    this.#discard(dialog).then(
      (yes) => yes && dialog.close(),
      () => {},
    );
  }

  /** The blur of closing shows a message, which the next opening must not. */
  #onClose(_: Event, dialog: Dialog): void {
    setTimeout(() => dialog.open || !this.#dialog || this.#host.form.dirty || this.#host.form.reset());
  }

  /** A button outside the form submits it only if it says so. */
  #onClick(event: Event): void {
    const button = (event.target as Element).closest<HTMLButtonElement>('[type=submit]:not([action], [form])');
    if (!button || button.form || !this.holds(button)) return;
    setTimeout(() => event.defaultPrevented || this.#host.submit({ event, source: button }));
  }

  #hasEdits(dialog: Dialog): boolean {
    return dialog.open && dialog === this.#dialog && this.#host.form.dirty;
  }

  async #discard(dialog: Dialog): Promise<boolean> {
    if (!questions.has(dialog))
      questions.set(
        dialog,
        askToDiscard(this.#host).finally(() => questions.delete(dialog)),
      );
    if (!(await questions.get(dialog))) return false;
    if (this.#host.form.submitting) this.#hooks.abort();
    this.#host.reset();
    return true;
  }
}
