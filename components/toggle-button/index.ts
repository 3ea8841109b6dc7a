import '../action/presenter.js';
import { define } from '../base/define.js';
import { GToggleButton } from './toggle-button.js';

define('g-toggle-button', GToggleButton);

export { GToggleButton };
