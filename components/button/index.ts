import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GButton } from './button.js';

define('g-button', GButton);

export { GButton };
