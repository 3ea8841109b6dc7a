/** A promise with its `resolve` and `reject`, for work that the test ends by hand. */
export function deferred() {
  const ends = {};
  return Object.assign(new Promise((resolve, reject) => Object.assign(ends, { resolve, reject })), ends);
}

/** Lets every pending promise callback run. */
export const flush = () => new Promise((resolve) => setTimeout(resolve));
