import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GData } from './data.js';

define('g-data', GData);

export { GData };
