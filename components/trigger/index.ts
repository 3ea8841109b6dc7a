import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GTrigger } from './trigger.js';

define('g-trigger', GTrigger);

export { GTrigger };
