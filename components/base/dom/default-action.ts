/**
 * Does `act` as the browser does a click's default action: after every listener, unless one has cancelled the event.
 * One that only stops the event leaves it to a timer.
 */
export function afterListeners(event: Event, act: () => void): void {
  const conclude = (seen: Event) => {
    if (seen !== event) return;
    removeEventListener(event.type, conclude);
    clearTimeout(timer);
    if (!event.defaultPrevented) act();
  };
  const timer = setTimeout(conclude, 0, event);
  addEventListener(event.type, conclude);
}
