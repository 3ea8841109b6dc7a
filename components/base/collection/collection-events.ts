export {};

declare global {
  interface GlobalEventHandlersEventMap {
    /** The user has changed what is selected in a table or a tree. */
    'g-selection-change': CustomEvent<{ selection: readonly object[] }>;
  }
}
