import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GApi } from './api.js';

define('g-api', GApi);

export { GApi };
