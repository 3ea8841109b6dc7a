const DELAY = 400;
const INTERVAL = 60;

/** Runs a button's work on a click, and again and again while the button is held, until the work returns false. */
export class Hold {
  readonly #work: () => boolean;
  #timer?: ReturnType<typeof setTimeout>;
  #repeated = false;

  constructor(work: () => boolean) {
    this.#work = work;
  }

  handleEvent(event: PointerEvent): void {
    clearTimeout(this.#timer);
    // A click with no pointer, as from a screen reader, has no `detail`.
    if (event.type === 'click' && !(this.#repeated && event.detail)) this.#work();
    if (event.type !== 'pointerdown' || event.button) return;
    const button = event.currentTarget as Element;
    const repeat = () => {
      this.#repeated = true;
      if (button.isConnected && this.#work()) this.#timer = setTimeout(repeat, INTERVAL);
    };
    this.#repeated = false;
    this.#timer = setTimeout(repeat, DELAY);
  }
}
