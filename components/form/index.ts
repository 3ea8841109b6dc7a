import '../action/presenter.js';
import { define } from '../base/define.js';
import { GForm } from './form.js';

define('g-form', GForm);

export { GForm };
