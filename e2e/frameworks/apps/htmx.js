import 'guiraffe';
import { Idiomorph } from 'idiomorph/htmx';

// The server's HTML has only the template. What was made from it stays where it is.
Idiomorph.defaults.callbacks.beforeNodeRemoved = (node) =>
  !node.parentElement?.matches(':is(g-field-array, g-tab):has(> template)');
