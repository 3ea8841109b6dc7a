import { report, unknownName, UsageError } from '../core/diagnostics.js';
import { Gate } from '../core/gate.js';
import { pageLocale } from '../core/i18n/locale.js';
import { batch, computed, signal, untracked, type ReadonlySignal, type Signal } from '../core/signals.js';
import { inWords } from '../core/i18n/text-keys.js';
import { targetsOf } from './enabler.js';
import type { ActionRepository } from './repository.js';
import { Runner } from './run/runner.js';
import { hintOf } from './shortcuts/hint.js';
import { checkForConflicts } from './shortcuts/keymap.js';
import { parseShortcut, type Sequence } from './shortcuts/stroke.js';
import type {
  ActionDefinition,
  ActionInput,
  ActionOptions,
  ActionProperties,
  ActionResult,
  Concurrency,
  Derivable,
  Enablement,
  Origin,
  RecordSave,
  Release,
  ShortcutHint,
} from './types.js';

export const CONCURRENCY: readonly Concurrency[] = ['ignore', 'queue', 'restart', 'parallel'];

const DEFAULTS: ActionProperties = {
  label: '',
  icon: '',
  tooltip: '',
  shortcut: '',
  mnemonic: '',
  groups: [],
  checked: undefined,
  radioGroup: '',
  visible: true,
  disabledReason: '',
  errorMessage: '',
  concurrency: 'ignore',
  then: [],
};
type PropertyName = keyof ActionProperties;
const PROPERTIES = Object.keys(DEFAULTS) as PropertyName[];
const TEXTS: readonly PropertyName[] = ['label', 'tooltip', 'disabledReason', 'errorMessage'];
const BEHAVIOUR = [
  'run',
  'payload',
  'confirm',
  'command',
  'queue',
  'undo',
  'redo',
  'disables',
  'enables',
  'steps',
  'capture',
  'sends',
  'successMessage',
] as const;
const OPTIONS: readonly string[] = ['name', 'enabled', ...PROPERTIES, ...BEHAVIOUR];

/** @internal The options of an action that say what it does, as opposed to how it shows. */
export type Behaviour = Pick<ActionOptions, (typeof BEHAVIOUR)[number]>;

/** A property: its plain value, or the function that it is derived from. */
type Setting = Signal<{ readonly value: unknown; readonly derived?: never } | { derived: ReadonlySignal<unknown> }>;

/** A named piece of behaviour, with observable state. Made by `ActionRepository.add`. */
export class Action<Payload = unknown, Value = unknown> {
  readonly name: string;
  /** The repository that made it, in which the names that it mentions are looked up. */
  readonly repository: ActionRepository;
  /** @internal The element that declared it. Its events start there. */
  owner?: EventTarget;

  /** Defaults to the name. */
  declare label: string;
  declare icon: string;
  declare tooltip: string;
  declare shortcut: string;
  declare mnemonic: string;
  declare groups: readonly string[];
  /** `undefined` for an action that is no toggle. A plain value flips on each run, and back if the run fails. */
  declare checked: boolean | undefined;
  declare radioGroup: string;
  declare visible: boolean;
  declare errorMessage: string;
  declare concurrency: Concurrency;
  declare then: readonly string[];

  /** @internal */
  readonly behaviour: Behaviour = {};

  readonly #settings = new Map<PropertyName, Setting>(
    PROPERTIES.map((name) => [name, signal({ value: DEFAULTS[name] })]),
  );
  readonly #gate = new Gate();
  readonly #rule = signal<ReadonlySignal<Enablement>>();
  readonly #runner = new Runner(this as Action);
  readonly #enabled = computed(() => this.#gate.state === true && (this.#rule.value?.value ?? true) === true);
  readonly #locked = computed(() => {
    const { inputs } = this.#runner;
    return inputs.length > 0 && inputs.every((input) => input.isLocked?.());
  });
  readonly #disabledReason = computed(() => {
    if (this.enabled) return '';
    const reasons = [this.#gate.state, this.#rule.value?.value, this.#read('disabledReason')];
    return inWords((reasons.find((reason) => reason && typeof reason === 'string') as string | undefined) ?? '');
  });

  readonly #sequences = this.#derive('shortcut', () => parseShortcut(this.shortcut), []);

  static {
    for (const name of PROPERTIES.filter((name) => name !== 'disabledReason')) {
      Object.defineProperty(this.prototype, name, {
        get(this: Action) {
          return name === 'label' ? this.#read(name) || this.name : this.#read(name);
        },
        set(this: Action, value: unknown) {
          this.update({ [name]: value });
        },
      });
    }
  }

  /** @internal */
  constructor(definition: ActionDefinition<Payload, Value>, repository: ActionRepository) {
    const { name } = definition;
    if (typeof name !== 'string' || !/^[^\s,]+$/.test(name)) {
      throw new UsageError(`An action needs a name with no spaces or commas, not ${JSON.stringify(name)}.`);
    }
    this.name = name;
    this.repository = repository;
    this.update(definition);
  }

  /** True while it is switched on, its rule (if it has one) says so, and nothing holds it. */
  get enabled(): boolean {
    return this.#enabled.value;
  }
  set enabled(enabled: Derivable<Enablement>) {
    if (typeof enabled !== 'function') this.#gate.switch.value = enabled;
    else this.#rule.value = this.#derive('enabled', () => enablementOf(enabled()), false);
  }

  /** Why it is disabled; empty while it is enabled. */
  get disabledReason(): string {
    return this.#disabledReason.value;
  }
  set disabledReason(disabledReason: string) {
    this.update({ disabledReason });
  }

  /** @internal */
  get sequences(): readonly Sequence[] {
    return this.#sequences.value;
  }

  /** The shortcut as this platform writes it (⌘S, Ctrl+S), and for `aria-keyshortcuts`. */
  get shortcutHint(): ShortcutHint | undefined {
    return this.shortcut ? hintOf(this.sequences, pageLocale()) : undefined;
  }

  /** True from the moment a run is accepted until the last one has ended. */
  get running(): boolean {
    return this.#runner.running.value;
  }

  /** From 0 to 1; `null` while that is not known, and while it is not running. */
  get progress(): number | null {
    return this.#runner.progress.value;
  }

  /** @internal What the last run that succeeded gave. */
  get result(): unknown {
    return this.#runner.result.value;
  }

  /** @internal What the last run failed with, until another one succeeds. */
  get error(): unknown {
    return this.#runner.error.value;
  }

  /** @internal Whether both clicks of a pair run it, and each repeat of a key. Neither a form nor a request goes twice. */
  get countsEachPress(): boolean {
    return this.concurrency === 'parallel' && !this.#runner.inputs.length && !this.behaviour.sends;
  }

  /** @internal Whether all its forms are read-only or lack their record, so that a press would do nothing. */
  get isLocked(): boolean {
    return this.#locked.value;
  }

  /** Changes several options at once. `undefined` restores a default. */
  update(options: ActionOptions<Payload, Value>): void {
    validate(options as ActionOptions);
    batch(() => {
      for (const [name, value] of Object.entries(options) as [string, unknown][]) {
        if (name === 'enabled') this.enabled = (value ?? true) as Enablement;
        else if (name in DEFAULTS) this.#write(name as PropertyName, value);
        else if (name !== 'name') Object.assign(this.behaviour, { [name]: value });
      }
    });
    if (options.shortcut) checkForConflicts(this.repository);
    if (options.undo) this.repository.offerUndo();
  }

  /** Runs the action, if it may run. Never rejects. */
  execute(payload?: Payload, origin: Origin = {}): Promise<ActionResult<Value>> {
    return untracked(() => this.#runner.execute(payload, origin)) as Promise<ActionResult<Value>>;
  }

  /** Aborts the signal of every run, and drops those that wait. */
  cancel(): void {
    this.#runner.cancel();
  }

  /** Disables the action until the returned function is called. Holds are counted. */
  disable(reason?: string): Release {
    return this.#gate.hold(reason);
  }

  /** Makes `input` a source of the payload, as `<g-form action>` is, until the returned function is called. */
  addInput(input: ActionInput): Release {
    return this.#runner.addInput(input);
  }

  /** @internal Runs it as a `then` of another action: it waits for a run under way instead of being ignored. */
  follow(origin: Origin): Promise<ActionResult> {
    return this.#runner.follow(origin);
  }

  /** @internal Runs it for a record, whichever forms name it. It waits for a run under way, and never cancels one. */
  save(record: RecordSave, origin: Origin): Promise<ActionResult> {
    return untracked(() => this.#runner.save(record, origin));
  }

  /** @internal Whether a property follows a function, and so is not ours to set. */
  isDerived(name: PropertyName): boolean {
    return !!this.#settings.get(name)!.peek().derived;
  }

  /** @internal Makes the current computation depend on all that a control shows. */
  track(): void {
    void [this.label, this.icon, this.tooltip, this.shortcut, this.mnemonic, this.checked, this.radioGroup];
    void [this.visible, this.enabled, this.disabledReason, this.running, this.isLocked];
  }

  #read(name: PropertyName): unknown {
    const setting = this.#settings.get(name)!.value;
    const value = (setting.derived ?? setting).value ?? DEFAULTS[name];
    // A <g-action> has translated its texts already, into its own language.
    return TEXTS.includes(name) && !this.owner ? inWords(value as string) : value;
  }

  #write(name: PropertyName, value: unknown): void {
    const setting = this.#settings.get(name)!;
    const current = setting.peek();
    if (typeof value === 'function') setting.value = { derived: this.#derive(name, value as () => unknown, undefined) };
    else if (current.derived || current.value !== value) setting.value = { value };
  }

  /** A function that throws is reported, and must not break whatever is rendering the action. */
  #derive<T>(name: string, derive: () => T, fallback: T): ReadonlySignal<T> {
    return computed(() => {
      try {
        return derive();
      } catch (error) {
        report(`"${name}" of action "${this.name}"`, error, error);
        return fallback;
      }
    });
  }
}

/** From untyped code a rule may give anything: a text is a reason, and the rest counts by its truth. */
function enablementOf(value: unknown): Enablement {
  return typeof value === 'string' ? value : !!value;
}

function validate(options: ActionOptions): void {
  for (const name of Object.keys(options)) {
    if (!OPTIONS.includes(name)) throw unknownName('action option', name, OPTIONS);
  }
  const { concurrency } = options;
  if (typeof concurrency === 'string' && !CONCURRENCY.includes(concurrency)) {
    throw unknownName('concurrency', concurrency, CONCURRENCY);
  }
  for (const name of ['groups', 'then'] as const) {
    if (typeof options[name] === 'string') throw new UsageError(`"${name}" must be an array of names.`);
  }
  if (options.shortcut && typeof options.shortcut !== 'function') parseShortcut(options.shortcut);
  if (options.run && options.command) throw new UsageError('An action takes "run" or "command", not both.');
  for (const source of [options.disables, options.enables]) if (source !== undefined) targetsOf(source);
  for (const name of ['run', 'payload', 'undo', 'redo'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function') {
      throw new UsageError(`"${name}" must be a function.`);
    }
  }
}
