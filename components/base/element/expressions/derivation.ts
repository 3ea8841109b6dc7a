import type { ReactiveController, ReactiveElement } from 'lit';
import { UsageError } from '../../../../core/diagnostics.js';
import { effect, untracked } from '../../../../core/signals.js';
import { evaluate, evaluateWhenCounted } from './evaluation.js';
import type { GivesOptions } from './gives.js';
import { reportMistake } from '../mistakes.js';

type Host = ReactiveElement & Record<string, unknown>;

/** How deep `alike` looks. Data may refer to itself. */
const MAX_DEPTH = 4;

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);

/** Each evaluation makes new lists and objects. Those with the same content are no change. */
function alike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth > MAX_DEPTH || !isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && alike(a[key], b[key], depth + 1))
  );
}

/**
 * Keeps one property of an element at the value of an expression, while the element is connected. No value, or one
 * that the property refuses, gives the property its default. What the page sets meanwhile is put aside, and returns
 * when the expression is removed.
 */
class Derivation implements ReactiveController {
  readonly #host: Host;
  readonly #target: string;
  readonly #options: GivesOptions;
  #expression = '';
  #stop?: () => void;
  /** The page's own value of the property. */
  #own: unknown;
  /** The expression's last value, and what the property then held. */
  #last?: { readonly value: unknown; readonly held: unknown };

  constructor(host: Host, target: string, options: GivesOptions) {
    this.#host = host;
    this.#target = target;
    this.#options = options;
  }

  follow(expression: string): void {
    const host = this.#host;
    this.hostDisconnected();
    host.removeController(this);
    this.#expression = expression;
    if (expression) {
      host.addController(this);
    } else if (this.#last) {
      this.#last = undefined;
      host[this.#target] = this.#own;
    }
  }

  hostConnected(): void {
    this.#stop ??= effect(() => {
      const read = this.#options.shown ? evaluateWhenCounted : evaluate;
      const value = this.#convert(read(this.#host, this.#expression));
      if (!this.#last || !alike(value, this.#last.value)) untracked(() => this.#give(value));
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  hostUpdated(): void {
    untracked(() => {
      if (this.#last && !this.#options.shared && this.#overwritten) this.#give(this.#last.value);
    });
  }

  get #overwritten(): boolean {
    return !this.#last || !Object.is(this.#host[this.#target], this.#last.held);
  }

  #convert(value: unknown): unknown {
    const { as } = this.#options;
    if (value == null || Number.isNaN(value) || (as && value === '')) return null;
    return as ? as(value) : value;
  }

  #give(value: unknown): void {
    const [host, target] = [this.#host, this.#target];
    if (this.#overwritten) this.#own = host[target];
    try {
      host[target] = value;
    } catch (error) {
      reportMistake(host, error);
      // Any other error is that of an expression which reads its own result.
      if (error instanceof UsageError) host[target] = null;
    }
    this.#last = { value, held: host[target] };
  }
}

const derivations = new WeakMap<Element, Map<string, Derivation>>();

/** Has the property `target` follow the expression that the property `source` now holds, if it holds one. */
export function derive(host: ReactiveElement, source: string, target: string, options: GivesOptions): void {
  const own = derivations.get(host) ?? new Map<string, Derivation>();
  const derivation = own.get(source) ?? new Derivation(host as Host, target, options);
  derivations.set(host, own.set(source, derivation));
  untracked(() => derivation.follow((host as Host)[source] as string));
}
