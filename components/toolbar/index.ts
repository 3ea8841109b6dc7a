import '../button/index.js';
import '../separator/index.js';
import { define } from '../base/element/define.js';
import { GToolbar } from './toolbar.js';

define('g-toolbar', GToolbar);

export { GToolbar };
