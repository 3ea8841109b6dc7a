import { createContext } from '@lit/context';
import { isOwnControl } from '../../../../actions/own-control.js';
import { UsageError } from '../../../../core/diagnostics.js';
import { signal } from '../../../../core/signals.js';
import { isA } from '../../../../core/windows.js';
import type { Choice, Member } from '../../../../forms/draft.js';
import type { Field } from '../../../../forms/field.js';
import type { Form } from '../../../../forms/form.js';
import { isError } from '../../../../forms/pipeline.js';
import type { FieldMessage } from '../../../../forms/types.js';
import type { Nesting } from './form-context.js';
import { reportIfLasting, reportMistake } from '../../element/mistakes.js';
import { focusField } from './native-submission.js';
import { kindOf, type NativeControl } from './native-value.js';

/** An error as a list of them shows it. */
export interface Problem extends FieldMessage {
  /** Goes to its field. The errors of the form as a whole have none. */
  readonly focus?: () => void;
  readonly source?: Field;
}

/** How an error summary finds the roster of its form. */
export const rosterContext = createContext<Roster>(Symbol.for('guiraffe.rosterContext'));

/** A field in a shadow root below `root` stands where its host does. */
function compare(a: Node, b: Node, root: Node): number {
  const lift = (node: Node): Node => {
    const own = node.getRootNode();
    return isA(own, ShadowRoot) && own !== root ? lift(own.host) : node;
  };
  const [first, second] = a.getRootNode() === b.getRootNode() ? [a, b] : [lift(a), lift(b)];
  return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The fields of a `<g-form>`, each with its element. */
export class Roster {
  /** The `<g-error-summary>` elements that list the problems. */
  readonly summaries = signal<readonly HTMLElement[]>([]);

  /** Those that may answer Enter in a field in place of a submit, as a wizard does. Each says whether it has. */
  readonly enterHandlers = new Set<(event: Event) => boolean>();

  readonly #host: HTMLElement & { form: Form; action: string };
  readonly #elements = new WeakMap<Field, HTMLElement>();
  #namesUnchecked = false;

  constructor(host: HTMLElement & { form: Form; action: string }) {
    this.#host = host;
  }

  /** After an attempt that failed, the errors that are showing, in the order of the page. Observable. */
  get problems(): Problem[] {
    return [...this.#host.form.shownMessages.filter(isError), ...this.#problemsOf(() => true)];
  }

  /** What the form has to show itself: the messages that neither a field nor a summary does. Observable. */
  get unshown(): Problem[] {
    const own = this.#host.form.shownMessages;
    if (this.summaries.value.length) return own.filter((message) => !isError(message));
    return [...own, ...this.#problemsOf((element) => !!element && !isOwnControl(element))];
  }

  /** Observable. */
  join(name: string, field: Field, element: HTMLElement, { row, groups }: Nesting = {}): () => void {
    const form = row ?? this.#host.form;
    const control = element as NativeControl;
    const isBox = isOwnControl(element) ? control.type === 'checkbox' : kindOf(control) === 'checkbox';
    const choice: Choice | undefined = isBox
      ? { item: () => String(control.value), list: name.endsWith('[]') }
      : undefined;
    this.#elements.set(field, element);
    this.checkNames();
    try {
      return form.attach(choice?.list ? name.slice(0, -2) : name, field, {
        groups,
        choice,
        holdsFiles: control.type === 'file',
      });
    } catch (error) {
      // A name such as "tags[]" is no path, but is right for a form that the browser submits.
      if (!this.leavesToBrowser(element)) reportMistake(element, error);
      return form.attach('', field);
    }
  }

  /** A field that was added to the model by hand has none. */
  elementOf(field: Field): HTMLElement | undefined {
    return this.#elements.get(field);
  }

  leavesToBrowser(element: Element | undefined): boolean {
    return !this.#host.action && !!(element as Partial<NativeControl> | undefined)?.form;
  }

  /** Reports a name that stays repeated. With `again`, even if a check is due: one is dropped when the form leaves. */
  checkNames(again = false): void {
    if (again || !this.#namesUnchecked) reportIfLasting(this.#host, () => this.#repeatedName());
    this.#namesUnchecked = true;
  }

  /** Says whether there was a field with an error. */
  focusFirstError(among = this.#host.form.members): boolean {
    const [first] = this.#inOrder(among.filter(({ field }) => !field.valid));
    if (first) this.#focus(first.field);
    return !!first;
  }

  #focus(field: Field): void {
    const element = this.#elements.get(field);
    if (element) focusField(element, () => field.focus());
    else field.focus();
  }

  /** Fields without an element come last. */
  #inOrder(members: Member[]): Member[] {
    const root = this.#host.getRootNode();
    return members.sort((a, b) => {
      const [first, second] = [this.#elements.get(a.field), this.#elements.get(b.field)];
      return first && second ? compare(first, second, root) : +!first - +!second;
    });
  }

  #problemsOf(wanted: (element: HTMLElement | undefined) => boolean): Problem[] {
    const { form } = this.#host;
    if (!form.rejected.value) return [];
    const invalid = form.members.filter(
      ({ field }) => wanted(this.#elements.get(field)) && field.shownMessages.some(isError),
    );
    return this.#inOrder(invalid).map(({ field }) => {
      const { label } = field;
      const message = field.shownMessages[0]!;
      // Away from its field, a message has to name it.
      const namesIt = !label || message.text[typeof message.message === 'string' ? 'startsWith' : 'includes'](label);
      const text = namesIt ? message.text : `${label}: ${message.text}`;
      return { ...message, text, source: field, focus: () => this.#focus(field) };
    });
  }

  #repeatedName(): UsageError | undefined {
    this.#namesUnchecked = false;
    const seen = new Map<string, Set<string | undefined>>();
    const repeated = this.#host.form.members.find(({ name, field, choice }) => {
      if (!name || !field.active || this.leavesToBrowser(this.#elements.get(field))) return false;
      // Checkboxes share a name, and differ in their value.
      const [items, item] = [seen.get(name) ?? new Set<string | undefined>(), choice?.item()];
      const clashes = items.size > 0 && (!choice || items.has(item) || items.has(undefined));
      seen.set(name, items.add(item));
      return clashes;
    });
    return repeated && new UsageError(`Several fields are named "${repeated.name}"; only the last one is submitted.`);
  }
}
