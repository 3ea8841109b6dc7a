import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GToggleButton } from './toggle-button.js';

define('g-toggle-button', GToggleButton);

export { GToggleButton };
