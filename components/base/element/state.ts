/**
 * Makes the `state` that an element publishes to expressions. Each reader becomes a getter of the object's own, which is
 * all that an expression can see. A reader has to read signals, so that whatever uses its value follows it.
 */
export function publishState<State extends object>(readers: {
  [Name in keyof State]: () => State[Name];
}): Readonly<State> {
  const state = {};
  for (const name in readers) Object.defineProperty(state, name, { get: readers[name], enumerable: true });
  return state as State;
}
