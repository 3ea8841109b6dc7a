import { report } from './diagnostics.js';
import { signal } from './signals.js';
import { onNextFrame } from './windows.js';

export interface Lazy<Module> {
  /** The module once it is there. Reading starts the load and is observable, so a render can simply ask. */
  readonly value: Module | undefined;
  /** Rejects if the chunk cannot be fetched; a later call tries again. */
  load(): Promise<Module>;
  /** Starts the load ahead of need. */
  preload(): void;
  /** Supplies a module that was imported statically, so that nothing waits for it. */
  provide(module: Module): void;
}

let loadsUnderWay = 0;

/** Whether a part of the library is on its way. */
export const isLoadingCode = (): boolean => loadsUnderWay > 0;

/** Code that loads on first need. A failure is logged under `name`. */
export function lazy<Module>(name: string, importModule: () => Promise<Module>): Lazy<Module> {
  const loaded = signal<Module>();
  let loading: Promise<Module> | undefined;
  const fetchModule = async () => {
    loadsUnderWay++;
    try {
      const module = await importModule();
      loaded.value = module;
      return module;
    } catch (error) {
      loading = undefined;
      report(`Could not load the ${name}`, error);
      throw error;
    } finally {
      loadsUnderWay--;
    }
  };
  const load = () => (loading ??= fetchModule());
  const preload = () => {
    if (!loaded.value) load().catch(() => {});
  };
  return {
    get value() {
      preload();
      return loaded.value;
    },
    load,
    preload,
    provide: (module) => (loaded.value = module),
  };
}

/** Loads a module after the next paint of an element, so that the paint does not wait for it, and hands it to `use`. */
export function afterPaint<Module>(element: Element, module: Lazy<Module>, use?: (module: Module) => unknown): void {
  // A failure has been reported already.
  onNextFrame(element, () => setTimeout(() => module.load().then(use, () => {})));
}
