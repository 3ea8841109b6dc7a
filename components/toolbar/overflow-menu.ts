/** The part of a toolbar that loads when it first needs a menu. */
import '../menu-button/index.js';

export { entriesFor } from '../base/overlay/menu/stand-ins.js';
