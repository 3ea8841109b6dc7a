import '../action/presenter.js';
import { define } from '../base/define.js';
import { GButton } from './button.js';

define('g-button', GButton);

export { GButton };
