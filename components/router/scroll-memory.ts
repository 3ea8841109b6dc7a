import { onNextFrame, windowOf } from '../../core/windows.js';
import { flatAncestors } from '../base/dom/dom.js';
import { all, listen } from '../base/element/watch.js';

const STORAGE_KEY = 'guiraffe:scroll';
/** Browsers keep about as many entries. */
const MAX_ENTRIES = 50;
/** How long a page may take to grow to where the user was. */
const PATIENCE_MS = 5000;
const TAKING_OVER = ['wheel', 'pointerdown', 'keydown'] as const;

/** How far each box is scrolled: those round the router from the inside out, and then the page's tables and trees. */
type Position = readonly (readonly [left: number, top: number])[];

/** Remembers where the user had scrolled to in each entry of the history, also through a reload. */
export class ScrollMemory {
  readonly #host: Element;
  readonly #page: () => Element | undefined;
  #positions = new Map<string, Position>();
  #stopRestoring?: () => void;

  /** `page` gives the page that shows. */
  constructor(host: Element, page: () => Element | undefined) {
    this.#host = host;
    this.#page = page;
  }

  /** Takes over from the browser, until the returned function is called. `currentKey` names the entry that shows. */
  start(currentKey: () => string): () => void {
    const view = windowOf(this.#host);
    const page = view.document;
    const { scrollRestoration } = view.history;
    view.history.scrollRestoration = 'manual';
    this.#load(view);
    const stopListening = listen(view, 'pagehide', () => {
      this.note(currentKey());
      this.#store(view);
    });
    return () => {
      stopListening();
      this.#stop();
      // A frame that has been removed has no history any more.
      if (page.defaultView) view.history.scrollRestoration = scrollRestoration;
    };
  }

  /** Notes the position of an entry that is being left. One that is still being restored keeps what it had. */
  note(key: string): void {
    if (this.#stopRestoring) return this.#stop();
    this.#positions.delete(key);
    this.#positions.set(
      key,
      this.#boxes.map((box) => [box?.scrollLeft ?? 0, box?.scrollTop ?? 0]),
    );
    if (this.#positions.size > MAX_ENTRIES) this.#positions.delete(this.#positions.keys().next().value!);
  }

  has(key: string): boolean {
    return this.#positions.has(key);
  }

  toTop(): void {
    this.#scrollTo(this.#top);
  }

  /** Returns to an entry's position. While the page is too short it tries with each frame, until the user takes over. */
  restore(key: string): void {
    const position = this.#positions.get(key) ?? this.#top;
    const deadline = performance.now() + PATIENCE_MS;
    const attempt = () => {
      if (this.#scrollTo(position) || performance.now() > deadline) this.#stop();
      else cancelFrame = onNextFrame(this.#host, attempt);
    };
    this.#stop();
    let cancelFrame = onNextFrame(this.#host, attempt);
    const view = windowOf(this.#host);
    this.#stopRestoring = all(
      () => cancelFrame(),
      ...TAKING_OVER.map((type) => listen(view, type, () => this.#stop(), { capture: true, passive: true })),
    );
  }

  /** A table or a tree has no box until it has rendered. */
  get #boxes(): (Element | null | undefined)[] {
    const lists = [...(this.#page()?.querySelectorAll('g-table, g-tree') ?? [])];
    return [...flatAncestors(this.#host), ...lists.map((list) => list.shadowRoot?.querySelector('[part=scroller]'))];
  }

  /** It leaves tables and trees where they are, as it does their selection. */
  get #top(): Position {
    return [...flatAncestors(this.#host)].map(() => [0, 0]);
  }

  #stop(): void {
    this.#stopRestoring?.();
    this.#stopRestoring = undefined;
  }

  /** Says whether every box has got there. */
  #scrollTo(position: Position): boolean {
    const boxes = this.#boxes;
    const arrivals = position.map(([left, top], index) => {
      const box = boxes[index];
      if (!box) return !left && !top;
      const isThere = () => Math.abs(box.scrollLeft - left) < 1 && Math.abs(box.scrollTop - top) < 1;
      if (!isThere()) box.scrollTo({ left, top, behavior: 'instant' });
      return isThere();
    });
    return arrivals.every(Boolean);
  }

  #load(view: Window): void {
    try {
      const stored = JSON.parse(view.sessionStorage.getItem(STORAGE_KEY) ?? '[]') as [string, Position][];
      this.#positions = new Map([...stored, ...this.#positions].slice(-MAX_ENTRIES));
    } catch {
      // Without a storage, a reload starts at the top.
    }
  }

  #store(view: Window): void {
    try {
      view.sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...this.#positions]));
    } catch {
      // As above.
    }
  }
}
