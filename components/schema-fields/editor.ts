/** All that `<g-schema-fields>` needs once it has a schema. It loads on first need, with the fields that it may make. */
import { unknownName, UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { translate } from '../../core/i18n/messages.js';
import { effect, signal, untracked } from '../../core/signals.js';
import * as rules from '../../forms/built-ins.js';
import type { Form } from '../../forms/form.js';
import { leadsTo, SELF } from '../../forms/names.js';
import { builtIns } from '../../forms/registry.js';
import type { Plan } from '../../forms/schema/plan.js';
import { flatAncestors } from '../base/dom/dom.js';
import { reportMistake } from '../base/element/mistakes.js';
import { all } from '../base/element/watch.js';
import type { FormHost } from '../base/field/form/form-context.js';
import { gFormAround } from '../base/field/form/form-owner.js';
import '../checkbox/index.js';
import '../checkbox-group/index.js';
import '../combo-box/index.js';
import '../date-field/index.js';
import '../date-time-field/index.js';
import '../field-array/index.js';
import '../fieldset/index.js';
import '../file-field/index.js';
import '../number-field/index.js';
import '../password-field/index.js';
import '../radio-group/index.js';
import '../select/index.js';
import '../text-area/index.js';
import '../text-field/index.js';
import '../time-field/index.js';
import type { GForm } from '../form/form.js';
import { Company, type Partner } from './company.js';
import { planIn, standardOf } from './plans.js';
import { Scope } from './scope.js';
import { Content } from './views.js';

builtIns.provide(rules);

export interface EditorOptions {
  readonly document: unknown;
  readonly pointer: string;
  /** The form or group around the element. Observable. */
  outer(): FormHost | undefined;
  /** Observable. */
  names(): { readonly only: readonly string[]; readonly except: readonly string[] };
}

/** Whether the paths of an element's fields would start below the record, as in a row or a named fieldset. */
function isNested(element: Element): boolean {
  const ancestors = [...flatAncestors(element)];
  const within = ancestors.slice(0, ancestors.indexOf(gFormAround(element)!));
  return within.some((ancestor) => ancestor.matches('g-field-array, g-fieldset[name]:not([name=""])'));
}

/** Keeps the children of a `<g-schema-fields>` in step with one schema and the form around it. */
export class Editor implements Partner {
  readonly plan: Plan;
  readonly standard: Partner['standard'];

  readonly #host: HTMLElement;
  readonly #options: EditorOptions;
  readonly #keys: ReadonlySet<string>;
  readonly #showsFields = signal(false);
  #shown?: { form: Form; content: Content };

  /** Throws for a schema that is refused. */
  constructor(host: HTMLElement, options: EditorOptions) {
    this.#host = host;
    this.#options = options;
    try {
      this.plan = planIn(options.document, options.pointer);
    } catch (error) {
      reportMistake(host, error);
      throw error;
    }
    this.standard = standardOf(options.document);
    this.#keys = new Set(this.plan.kind === 'group' ? this.plan.properties.map(({ key }) => key) : []);
  }

  /** Observable. */
  get showsFields(): boolean {
    return this.#showsFields.value;
  }

  get namesItsFields(): boolean {
    return this.#options.names().only.length > 0;
  }

  readonly covers = (key: string): boolean => {
    const { only, except } = this.#options.names();
    return (!only.length || only.includes(key)) && !except.includes(key);
  };

  /** `SELF` stands for the variants of the record, which `only` asks for by naming one of their properties. */
  offers(key: string): boolean {
    if (key !== SELF || this.#keys.has(key)) return this.#keys.has(key) && this.covers(key);
    return !this.namesItsFields || this.#options.names().only.some((name) => !this.#keys.has(name));
  }

  /** Shows the fields, and keeps them up to date until the returned function is called. Observable. */
  start(showsMessages: boolean): (() => void) | undefined {
    const form = this.#options.outer()?.hasForm() && (gFormAround(this.#host) as GForm | undefined)?.form;
    if (!form) return undefined;
    if (isNested(this.#host)) {
      reportMistake(
        this.#host,
        new UsageError('It describes the whole record, and cannot be in a row or a named fieldset.'),
      );
      return undefined;
    }
    return untracked(() => {
      const company = Company.of(form);
      const content = this.#contentFor(form, company);
      const leave = company.add(this);
      const stop = effect(() => {
        this.#checkNames();
        untracked(() => company.rest());
        content.update();
        this.#showsFields.value = content.element.childElementCount > 0;
      });
      if (showsMessages) form.reveal();
      return all(stop, leave);
    });
  }

  remove(): void {
    this.#shown?.content.element.remove();
    this.#shown = undefined;
  }

  /** The fields, and their edits, outlast a move within one form. */
  #contentFor(form: Form, company: Company): Content {
    if (this.#shown?.form === form) return this.#shown.content;
    this.remove();
    const { outer, names } = this.#options;
    const scope = Scope.of(form, {
      outer,
      company,
      say: (text) => translate(text, localeOf(this.#host)),
      order: () => names().only,
      wants: (key) =>
        this.#keys.has(key) || key === SELF ? company.makerOf(key) === this : !names().except.includes(key),
      isWritten: (name, inPart) =>
        company.writtenNames.some((other) => (inPart ? leadsTo(name, other) : other === name)),
    });
    const content = new Content(this.plan, scope);
    this.#shown = { form, content };
    this.#host.append(content.element);
    return content;
  }

  #checkNames(): void {
    if (this.plan.kind !== 'group' || this.plan.variants) return;
    const { only, except } = this.#options.names();
    for (const name of [...only, ...except]) {
      if (!this.#keys.has(name)) reportMistake(this.#host, unknownName('property', name, [...this.#keys]));
    }
  }
}
