import '../action/presenter.js';
import { define } from '../base/define.js';
import { GData } from './data.js';

define('g-data', GData);

export { GData };
