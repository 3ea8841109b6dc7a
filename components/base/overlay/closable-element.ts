import { property } from '../element/property.js';
import { VisibleElement } from '../element/visible-element.js';

/** An element that starts open and stays in the page, hidden, once it has closed: a window, tab, toast or alert. */
export abstract class ClosableElement extends VisibleElement {
  abstract closed: boolean;

  /** The opposite of `closed`. Setting it calls `show()` or `close()`. It has no attribute. */
  @property({ attribute: false, noAccessor: true })
  get open(): boolean {
    return !this.closed;
  }
  set open(open: boolean | null | undefined) {
    // A framework that drops a property sets it to `undefined` or `null`, which means the default.
    const wanted = open ?? true;
    // Before the first render this is only how it starts, which fires no event and moves no focus.
    if (!this.hasUpdated) this.closed = !wanted;
    else if (!wanted) this.close();
    else if (this.closed) this.show();
  }

  /** @internal */
  override get concealed(): boolean {
    return this.closed || super.concealed;
  }

  abstract show(): void;

  abstract close(): void;
}
