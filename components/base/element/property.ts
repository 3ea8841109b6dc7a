import type { PropertyDeclaration, ReactiveElement } from 'lit';

import { unknownName } from '../../../core/diagnostics.js';
import { keyTranslator } from '../../../core/i18n/text-keys.js';

export interface PropertyOptions extends PropertyDeclaration {
  /** The only values allowed. */
  readonly oneOf?: readonly string[];
  /** It is text for the user. Set to the key of a registered message, it reads as that message. */
  readonly text?: boolean;
  /** Turns a value, or an attribute's text, into the property's own spelling of it. `null` restores the default. */
  readonly read?: (value: unknown) => unknown;
  /** Throws a `UsageError` for a value that is not allowed. */
  readonly check?: (value: never) => unknown;
  /** Runs after the property, whose name it gets, has changed. */
  readonly onChange?: (host: ReactiveElement, name: string) => void;
}

type Store = ReactiveElement & Record<symbol, unknown>;

/** Gives a property the text of its attribute, which its setter converts. */
export function setFromAttribute(host: ReactiveElement, attribute: string, text: string | null): void {
  for (const [name, options] of (host.constructor as typeof ReactiveElement).elementProperties) {
    if ((options.attribute ?? name) === attribute) Reflect.set(host, name, text);
  }
}

/** A `read` for an attribute whose keywords HTML takes in any case. */
export const anyCase = (value: unknown): string => String(value).toLowerCase();

/**
 * Lit's `@property`, with additions. A wrong value is refused: set from code it throws, and as an attribute
 * `BaseElement` reports it. Give each attribute an initial value, if only null: removing the attribute restores it.
 * A property with its own accessors says `noAccessor`, and gets none of this.
 *
 * Frameworks set the property where their template has the attribute. So a number may come as text, and one that they
 * drop comes as `undefined`, `null` or, for a choice, empty text.
 */
export function property(options: PropertyOptions = {}) {
  const { oneOf, read, check, useDefault = options.attribute !== false } = options;
  return (prototype: ReactiveElement, name: string): void => {
    (prototype.constructor as typeof ReactiveElement).createProperty(name, { useDefault, ...options });
    if (options.noAccessor) return;
    const key = Symbol();
    const shared = prototype as Store;
    Object.defineProperty(prototype, name, {
      get(this: Store) {
        const value = this[key] as string;
        return (options.text && value && keyTranslator.value?.(value, this)) || value;
      },
      set(this: Store, value: unknown) {
        // The first value ever assigned is the default. It is kept on the prototype, so that an element pays only for
        // the properties that are set on it.
        if (useDefault && !(key in shared)) shared[key] = value;
        const old = this[key];
        // Every new element assigns all its initial values. They equal the shared defaults, so they end here, with
        // no check, no own property and no update.
        if (old === value) return;
        if (read && value != null) value = read(value);
        if (oneOf ? value : value != null) {
          if (options.type === Number) value = +value!;
          if (oneOf && !oneOf.includes(value as string)) throw unknownName(name, `${value}`, oneOf);
          check?.(value as never);
        } else if (useDefault) value = shared[key];
        this[key] = value;
        this.requestUpdate(name, old, options);
        options.onChange?.(this, name);
      },
    });
  };
}
