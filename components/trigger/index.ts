import '../action/presenter.js';
import { define } from '../base/define.js';
import { GTrigger } from './trigger.js';

define('g-trigger', GTrigger);

export { GTrigger };
