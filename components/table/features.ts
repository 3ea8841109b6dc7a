import type { ReactiveElement } from 'lit';
import { messageOf } from '../../core/diagnostics.js';
import { lazy, type Lazy } from '../../core/lazy.js';
import { andThen, type MaybePromise } from '../../core/maybe-async.js';
import { signal, untracked } from '../../core/signals.js';
import type { TableFeature } from './feature.js';
import type { Grid } from './grid.js';

const part = <Module>(importModule: () => Promise<Module>) => lazy('rest of the table', importModule);

const modules = {
  source: part(() => import('./source/source.js')),
  paging: part(() => import('./paging/index.js')),
  options: part(() => import('./options/index.js')),
  columnGroups: part(() => import('./column-groups/index.js')),
  renderers: part(() => import('./renderers/index.js')),
  editing: part(() => import('./editing/index.js')),
  treeRows: part(() => import('./tree-rows/index.js')),
  export: part(() => import('./export/index.js')),
  layout: part(() => import('./layout/index.js')),
  groups: part(() => import('./groups/index.js')),
  totals: part(() => import('./totals/index.js')),
  filters: part(() => import('./filters/index.js')),
  checkboxes: part(() => import('./checkboxes.js')),
  heights: part(() => import('./heights/index.js')),
  details: part(() => import('./details/index.js')),
  wide: part(() => import('./columns/wide.js')),
  rowAction: part(() => import('./row-action.js')),
  field: part(() => import('./field.js')),
  memory: part(() => import('./memory.js')),
  address: part(() => import('./address.js')),
};

type Name = keyof typeof modules;
type Feature<N extends Name> = InstanceType<NonNullable<(typeof modules)[N]['value']>['default']>;
type Module = Lazy<{ default: new (grid: Grid) => TableFeature }>;

/** By name, something truthy for each feature that is asked for. */
export type Wishes = Partial<Record<Name, unknown>>;

const NAMES = Object.keys(modules) as Name[];

/** The features of one table. See `feature.ts`. */
export class Features {
  readonly #grid: Grid;
  readonly #made: Partial<Record<Name, TableFeature>> = {};
  readonly #all = signal<readonly TableFeature[]>([]);
  readonly #awaited = signal(false);
  /** Why one could not be fetched. None is asked for again until this is cleared. */
  readonly failure = signal<string>();
  /** Resolves when those that were last asked for have arrived or failed. */
  arrived?: Promise<unknown>;
  /** Resolves when what was last given to `open` has run. */
  opened?: Promise<unknown>;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** Observable. */
  get all(): readonly TableFeature[] {
    return this.#all.value;
  }

  /** Whether one is on its way without which the rows would look wrong. Observable. */
  get awaited(): boolean {
    return this.#awaited.value;
  }

  /** One for each feature there is, loaded or not, so that what Lit renders for each keeps its place. Observable. */
  map<T>(get: (feature: TableFeature) => T): (T | undefined)[] {
    return this.all.length ? NAMES.map((name) => this.#made[name] && get(this.#made[name])) : [];
  }

  /** What the first feature that has something to say gives for a member. Observable. */
  first<Key extends keyof TableFeature>(key: Key): TableFeature[Key] | undefined {
    return this.all.find((feature) => feature[key])?.[key];
  }

  /** A feature that this table has already. */
  loaded<N extends Name>(name: N): Feature<N> | undefined {
    return this.#made[name] as Feature<N> | undefined;
  }

  /** Loads those that the rows need, and those that can follow. */
  request(needed: Wishes, welcome: Wishes): void {
    const asked = this.failure.value ? [] : NAMES.filter((name) => needed[name] || welcome[name]);
    const missing = asked.filter((name) => !this.#get(name));
    this.#awaited.value = missing.some((name) => needed[name]);
    this.arrived = missing[0] && Promise.allSettled(missing.map((name) => this.use(name, () => {})));
  }

  /** Calls `run` with a feature: at once if its module is there. */
  use<N extends Name, T>(name: N, run: (feature: Feature<N>) => MaybePromise<T>): MaybePromise<T> {
    const loading = this.#get(name) ? undefined : this.#load(modules[name] as Module);
    return andThen(loading, () => run(this.#get(name) as Feature<N>));
  }

  /** Loads a feature's popup for a gesture. The table says so if that fails. */
  open<T>(module: Lazy<T>, run: (module: T) => unknown): void {
    this.opened = this.#load(module).then(run, () => {});
  }

  #load<T>(module: Lazy<T>): Promise<T> {
    return module.load().catch((error: unknown) => {
      this.failure.value = messageOf(error);
      throw error;
    });
  }

  #get(name: Name): TableFeature | undefined {
    const module = (modules[name] as Module).value;
    if (module && !(name in this.#made)) {
      // Marked first, since its constructor may ask the grid to sync.
      this.#made[name] = undefined;
      untracked(() => this.#add(name, new module.default(this.#grid)));
    }
    return this.#made[name];
  }

  #add(name: Name, feature: TableFeature): void {
    const host: ReactiveElement = this.#grid.host;
    this.#made[name] = feature;
    this.#all.value = NAMES.flatMap((other) => this.#made[other] ?? []);
    host.addController(feature);
    host.requestUpdate();
  }
}
