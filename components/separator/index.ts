import { define } from '../base/define.js';
import { GSeparator } from './separator.js';

define('g-separator', GSeparator);

export { GSeparator };
