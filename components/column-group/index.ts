import { define } from '../base/element/define.js';
import { GColumnGroup } from './column-group.js';

define('g-column-group', GColumnGroup);

export { GColumnGroup };
