import { define } from '../base/define.js';
import { GSplitter } from './splitter.js';

define('g-splitter', GSplitter);

export { GSplitter };
