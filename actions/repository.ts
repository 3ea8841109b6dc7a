import { unknownName, UsageError } from '../core/diagnostics.js';
import { batch, Revision, signal, untracked } from '../core/signals.js';
import { Action } from './action.js';
import { CommandQueue } from './command-queue.js';
import { UndoHistory } from './history.js';
import { bindMethods, type BoundActions, type MethodName } from './methods.js';
import type { ActionDefinition, ActionResult } from './types.js';

/** Actions by name, for the compiler. The default allows any name and payload. */
export type ActionMap = Record<string, Action>;

type PayloadOf<A> = A extends Action<infer Payload, unknown> ? Payload : never;
type ValueOf<A> = A extends Action<unknown, infer Value> ? Value : never;
type PayloadArguments<Payload> = undefined extends Payload ? [payload?: Payload] : [payload: Payload];

/** Holds actions by name. Lookups go on through the parents, where the nearest namesake wins. All reads are observable. */
export class ActionRepository<Actions extends ActionMap = ActionMap> implements Iterable<Action> {
  readonly #actions = new Map<string, Action>();
  readonly #parent = signal<ActionRepository>();
  readonly #membership = new Revision();
  /** One for each name that was asked for, so that adding an action disturbs only those who wait for it. */
  readonly #lookups = new Map<string, Revision>();

  #queue?: CommandQueue;
  #history?: UndoHistory;

  constructor(parent?: ActionRepository) {
    this.parent = parent;
  }

  get parent(): ActionRepository | undefined {
    return this.#parent.value;
  }
  set parent(parent: ActionRepository | undefined) {
    if (untracked(() => parent?.chain.includes(this.#untyped)))
      throw new UsageError('A repository cannot be its own ancestor.');
    this.#parent.value = parent;
  }

  /** @internal This repository and its ancestors, nearest first. */
  get chain(): ActionRepository[] {
    return [this.#untyped, ...(this.parent?.chain ?? [])];
  }

  /** Where the commands of its actions go. Unless one is set, that is the parent's. */
  get queue(): CommandQueue {
    return this.#queue ?? this.#parent.peek()?.queue ?? (this.#queue = new CommandQueue());
  }
  set queue(queue: CommandQueue) {
    this.#queue = queue;
  }

  /** The steps of its own actions. With it come the actions `undo` and `redo`, unless it has its own. */
  get history(): UndoHistory {
    return this.#history ?? this.offerUndo();
  }

  /** @internal */
  offerUndo(): UndoHistory {
    const history = (this.#history ??= new UndoHistory());
    for (const definition of history.definitions) if (!this.#actions.has(definition.name)) this.add(definition);
    return history;
  }

  /** @internal The actions of this very repository. */
  get ownActions(): Action[] {
    this.#membership.track();
    return [...this.#actions.values()];
  }

  /** The names of all actions within reach, the nearest repository's first. */
  get names(): string[] {
    return [...this].map((action) => action.name);
  }

  /** Makes an action. It replaces a namesake in this repository, and hides one in a parent. */
  add<Payload = unknown, Value = unknown>(definition: ActionDefinition<Payload, Value>): Action<Payload, Value> {
    const action = untracked(() => new Action(definition, this.#untyped));
    this.#set(action.name, action as Action);
    return action;
  }

  /**
   * Makes actions of a controller's methods: those named, or else those marked with `@action`. A method, getter or
   * signal `canSave` is the enabled rule of `save`. Throws at once for a missing method.
   */
  bind<Controller extends object, Name extends MethodName<Controller> = MethodName<Controller>>(
    controller: Controller,
    names?: readonly Name[],
  ): BoundActions<Controller, Name> {
    return bindMethods(this.#untyped, controller, names) as BoundActions<Controller, Name>;
  }

  /** @internal Puts back an action that this repository made and has since lost. */
  restore(action: Action): void {
    this.#set(action.name, action);
  }

  /** Removes an action of this repository, not of a parent, and says whether there was one. A run goes on to its end. */
  remove(action: string | Action): boolean {
    const name = typeof action === 'string' ? action : action.name;
    const own = this.#actions.get(name);
    if (!own || (typeof action !== 'string' && action !== own)) return false;
    this.#set(name, undefined);
    return true;
  }

  /** The action, or `undefined`. */
  find(name: string): Action | undefined {
    return this.own(name) ?? this.parent?.find(name);
  }

  /** @internal The action in this very repository. */
  own(name: string): Action | undefined {
    if (!this.#lookups.has(name)) this.#lookups.set(name, new Revision());
    this.#lookups.get(name)!.track();
    return this.#actions.get(name);
  }

  /** The action. Throws, with the nearest name, if there is none. */
  get<Name extends keyof Actions & string>(name: Name): Actions[Name] {
    const action = this.find(name);
    if (!action) throw unknownName('action', name, this.names);
    return action as Actions[Name];
  }

  has(name: string): boolean {
    return !!this.find(name);
  }

  /** The actions within reach that are in a group. */
  group(name: string): Action[] {
    return [...this].filter((action) => action.groups.includes(name));
  }

  /** Runs an action by name. The promise never rejects, but an unknown name throws at once. */
  execute<Name extends keyof Actions & string>(
    name: Name,
    ...[payload]: PayloadArguments<PayloadOf<Actions[Name]>>
  ): Promise<ActionResult<ValueOf<Actions[Name]>>> {
    return untracked(() => this.get(name)).execute(payload) as Promise<ActionResult<ValueOf<Actions[Name]>>>;
  }

  /** All actions within reach, the nearest repository's first. */
  *[Symbol.iterator](): Iterator<Action> {
    yield* this.ownActions;
    for (const action of this.parent ?? []) if (!this.#actions.has(action.name)) yield action;
  }

  get #untyped(): ActionRepository {
    return this as unknown as ActionRepository;
  }

  #set(name: string, action: Action | undefined): void {
    if (action) this.#actions.set(name, action);
    else this.#actions.delete(name);
    const lookup = this.#lookups.get(name);
    this.#lookups.delete(name);
    batch(() => {
      lookup?.bump();
      this.#membership.bump();
    });
  }
}
