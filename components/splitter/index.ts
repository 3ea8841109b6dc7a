import { define } from '../base/element/define.js';
import { GSplitter } from './splitter.js';

define('g-splitter', GSplitter);

export { GSplitter };
