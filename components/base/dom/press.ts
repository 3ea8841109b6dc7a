let waiting: (() => void)[] | undefined;

function onPress(): void {
  waiting ??= [];
}

function onRelease(): void {
  const work = waiting;
  waiting = undefined;
  work?.forEach((run) => run());
}

/** Starts following the mouse button, for `afterPress`. */
export function watchPresses(): void {
  addEventListener('mousedown', onPress, true);
  // A drag, a menu or a native picker swallows the release.
  for (const type of ['mouseup', 'dragend', 'contextmenu', 'keydown']) addEventListener(type, onRelease, true);
}

/** Runs work that shifts the layout: at once, or when the mouse button is up, so that the click still finds its target. */
export function afterPress(work: () => void): void {
  if (waiting) waiting.push(work);
  else work();
}
