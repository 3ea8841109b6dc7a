import { define } from '../base/element/define.js';
import { GSeparator } from './separator.js';

define('g-separator', GSeparator);

export { GSeparator };
