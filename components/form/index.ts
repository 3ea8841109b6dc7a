import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GForm } from './form.js';

define('g-form', GForm);

export { GForm };
