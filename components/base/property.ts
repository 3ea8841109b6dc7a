import type { PropertyDeclaration, ReactiveElement } from 'lit';

import { unknownName } from '../../core/diagnostics.js';
import { keyTranslator } from '../../core/text-keys.js';

export interface PropertyOptions extends PropertyDeclaration {
  /** The only values allowed. */
  readonly oneOf?: readonly string[];
  /** It is text for the user. Set to the key of a registered message, it reads as that message. */
  readonly text?: boolean;
  /** Throws a `UsageError` for a value that is not allowed. */
  readonly check?: (value: never) => unknown;
}

/**
 * Lit's `@property`, with additions. A wrong value is refused: set from code it throws, and as an attribute
 * `BaseElement` reports it. Give each attribute an initial value, if only null: removing the attribute restores it.
 *
 * Frameworks set the property where their template has the attribute. So a number may come as text, and one that they
 * drop comes as `undefined`, `null` or, for a choice, empty text.
 */
export function property(options: PropertyOptions = {}) {
  const { oneOf, check, useDefault = options.attribute !== false } = options;
  return (prototype: ReactiveElement, name: string): void => {
    (prototype.constructor as typeof ReactiveElement).createProperty(name, { useDefault, ...options });
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name)!;
    const { get, set } = descriptor;
    let initial: unknown;
    if (options.text) {
      descriptor.get = function (this: ReactiveElement) {
        const text = get!.call(this) as string;
        return (text && keyTranslator.value?.(text, this)) || text;
      };
    }
    descriptor.set = function (this: ReactiveElement, value: unknown) {
      if (initial === undefined) initial = value;
      if (oneOf ? value : value != null) {
        if (options.type === Number) value = +value!;
        if (oneOf && !oneOf.includes(value as string)) throw unknownName(name, `${value}`, oneOf);
        check?.(value as never);
      } else if (useDefault) value = initial;
      set!.call(this, value);
    };
    Object.defineProperty(prototype, name, descriptor);
    // On an accessor, the compiler would put the undecorated one back unless it is handed this one.
    return descriptor as never;
  };
}
