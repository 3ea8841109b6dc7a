import '../action/presenter.js';
import { define } from '../base/define.js';
import { GApi } from './api.js';

define('g-api', GApi);

export { GApi };
